package dev.reservewatch.report.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.run.RunRanges;
import dev.reservewatch.actuarial.run.RunWorking;
import dev.reservewatch.actuarial.selected.RangeWorking;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.selected.SelectedRange;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.assumptions.JudgmentChanges;
import dev.reservewatch.formats.assumptions.Layers;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A stored run, opened. The steps that were not stored are worked out again when they are asked for. */
public final class LoadedRun {
    private final RunHeader header;
    private final RecordedRun recorded;
    private final String storedWorking;
    private @Nullable JsonNode stored;

    public LoadedRun(RunHeader header, RecordedRun recorded, String storedWorking) {
        this.header = header;
        this.recorded = recorded;
        this.storedWorking = storedWorking;
    }

    public RunHeader header() {
        return header;
    }

    public RecordedRun recorded() {
        return recorded;
    }

    public RunInput input() {
        return recorded.input();
    }

    public Results results() {
        return recorded.results();
    }

    /** Under the engine that made it. */
    public Study study() {
        return recorded.study();
    }

    /** What a reader must know if some of its figures can no longer be worked out. */
    public List<String> notes() {
        List<String> lost = recorded.lostMethods();
        return lost.isEmpty()
                ? List.of()
                : List.of(
                        "Engine " + header.engineVersion()
                                + " made this run, and this version does not arrive at its figures for "
                                + String.join(", ", lost)
                                + ". The figures and patterns are as stored. Steps that were not stored are left out, and comparisons that are made on request use today's calculation.");
    }

    private JsonNode stored() {
        if (stored == null) {
            stored = Json.read(StoredRatios.restored(storedWorking, input().cells()), JsonNode.class);
        }
        return stored;
    }

    private Optional<JsonNode> stored(String method) {
        return Optional.ofNullable(stored().path("methods").get(method));
    }

    public Optional<DevelopmentWorking> development(Basis basis) {
        return Optional.ofNullable(stored().get(basis.label()))
                .map(node -> Json.mapper().convertValue(node, DevelopmentWorking.class));
    }

    /** Empty if the method declined, or if its steps would not end in the stored figures. */
    public Optional<RunWorking.MethodWorking> recomputed(String method) {
        return recorded.reproduced(method).flatMap(run -> run.working(method));
    }

    public <T extends Working> Optional<T> steps(String method, Class<T> type) {
        return recomputed(method)
                .map(working -> type.cast(working.steps()))
                .or(() -> stored(method).map(working -> Json.mapper().convertValue(working.get("steps"), type)));
    }

    /** One method's working: as stored if it was, and otherwise recomputed. */
    public Optional<JsonNode> working(String method) {
        return stored(method).or(() -> recomputed(method).map(Json.mapper()::valueToTree));
    }

    /** The selected liability's: as a close kept it, and otherwise worked out about the stored selection. */
    public Outcome<RangeWorking> range() {
        JsonNode kept = stored().get("range");
        if (kept != null) {
            return Outcome.of(Json.mapper().convertValue(kept, RangeWorking.class));
        }
        return recorded.reproduced(Selected.NAME).isPresent()
                ? RunRanges.selected(study()).map(SelectedRange::working)
                : Outcome.declined("There is no range, since this version does not arrive at the stored selection.");
    }

    public JsonNode working() {
        ObjectNode whole = stored().deepCopy();
        results()
                .methods()
                .forEach(method -> working(method.method())
                        .ifPresent(steps -> whole.withObjectProperty("methods").set(method.method(), steps)));
        range().optional().ifPresent(range -> whole.set("range", Json.mapper().valueToTree(range)));
        return whole;
    }

    /** On this run's data, and both under today's engine, so that only what people changed shows. */
    public List<JudgmentChanges.Change> judgmentsSince(LoadedRun earlier) {
        return JudgmentChanges.between(
                study().snapshot(),
                Layers.resolve(earlier.input().assumptions()),
                Layers.resolve(input().assumptions()));
    }
}
