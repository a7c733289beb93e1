package dev.reservewatch.report.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.assumptions.JudgmentChanges;
import dev.reservewatch.formats.assumptions.Layers;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.runs.RunInput;
import dev.reservewatch.report.runs.LoadedRun;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two stored versions of assumptions to compare, each a segment's own or the defaults. */
public record Versions(Version from, Version to) {
    /** With no segment, it is the defaults. */
    public record Version(@Nullable String segment, ObjectNode settings) {
        public Version {
            requireNonNull(settings);
        }
    }

    public Versions {
        requireNonNull(from);
        requireNonNull(to);
    }

    /** On a run's data, with each version in place of the one of its kind that is in force. */
    public List<JudgmentChanges.Change> changesOn(LoadedRun run) {
        return JudgmentChanges.between(run.study().snapshot(), inPlace(run.input(), from), inPlace(run.input(), to));
    }

    private static Assumptions inPlace(RunInput input, Version version) {
        AssumptionVersion given = AssumptionsReader.readFor(
                        input.segment(), Json.write(version.settings).getBytes(UTF_8))
                .get(0);
        if (version.segment != null) {
            return Layers.resolve(input.withOwn(List.of(given)).assumptions());
        }
        List<AssumptionVersion> layers = new ArrayList<>(input.assumptions());
        layers.removeIf(held -> held.segment() == null && held.submission() != null);
        layers.add(0, given);
        return Layers.resolve(layers);
    }
}
