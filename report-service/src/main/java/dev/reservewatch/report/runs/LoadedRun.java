package dev.reservewatch.report.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunWorking;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A stored run, opened. Each method's steps are worked out again from its input when they are asked for. */
public final class LoadedRun {
    private final RunHeader header;
    private final RunInput input;
    private final Results results;
    private final String storedWorking;
    private @Nullable Study study;
    private @Nullable JsonNode stored;

    LoadedRun(RunHeader header, RunInput input, Results results, String storedWorking) {
        this.header = header;
        this.input = input;
        this.results = results;
        this.storedWorking = storedWorking;
    }

    public RunHeader header() {
        return header;
    }

    public RunInput input() {
        return input;
    }

    public Results results() {
        return results;
    }

    public Study study() {
        if (study == null) {
            study = input.study();
        }
        return study;
    }

    private JsonNode stored() {
        if (stored == null) {
            stored = Json.read(storedWorking, JsonNode.class);
        }
        return stored;
    }

    public Optional<DevelopmentWorking> development(Basis basis) {
        return Optional.ofNullable(stored().get(basis.label()))
                .map(node -> Json.mapper().convertValue(node, DevelopmentWorking.class));
    }

    /** Empty if the method declined, or if today's engine would not arrive at the stored figures. */
    public Optional<RunWorking.MethodWorking> recomputed(String method) {
        return Methods.named(method)
                .map(named -> Run.of(study(), List.of(named)))
                .filter(run -> results.indication(method)
                        .equals(Optional.of(run.indications().get(0))))
                .flatMap(run -> run.working(method));
    }

    public <T extends Working> Optional<T> steps(String method, Class<T> type) {
        return recomputed(method).map(working -> type.cast(working.steps()));
    }

    /** One method's working: as stored if it was, and otherwise recomputed. */
    public Optional<JsonNode> working(String method) {
        return Optional.ofNullable(stored().path("methods").get(method))
                .or(() -> recomputed(method).map(Json.mapper()::valueToTree));
    }

    public JsonNode working() {
        ObjectNode whole = stored().deepCopy();
        results.methods()
                .forEach(method -> working(method.method())
                        .ifPresent(steps -> whole.withObjectProperty("methods").set(method.method(), steps)));
        return whole;
    }
}
