package dev.reservewatch.report.review;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.assumptions.JudgmentChanges;
import dev.reservewatch.formats.assumptions.Layers;
import dev.reservewatch.formats.runs.RunInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run's data under assumptions of its segment's own that have not been saved.
 *
 * @param settings as they would be saved
 * @param saved the segment's own version in that run, if it has one
 */
public record Draft(
        RunInput input, ObjectNode settings, @Nullable AssumptionVersion saved, Study study) {
    /** With no document, it is the saved version. */
    public static Draft of(RunInput input, byte[] document) {
        String segment = input.segment();
        AssumptionVersion saved = new AssumptionHistory(input.assumptions())
                .own(segment, input.valuation())
                .orElse(null);
        List<AssumptionVersion> given =
                document.length == 0 && saved != null ? List.of(saved) : AssumptionsReader.readFor(segment, document);
        if (given.size() > 1) {
            throw new BadInputException("a draft is one document");
        }
        return new Draft(
                input, given.get(0).settings(), saved, input.withOwn(given).study());
    }

    public List<JudgmentChanges.Change> changes() {
        return JudgmentChanges.between(study.snapshot(), Layers.resolve(input.assumptions()), study.assumptions());
    }
}
