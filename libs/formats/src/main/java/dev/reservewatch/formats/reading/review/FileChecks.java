package dev.reservewatch.formats.reading.review;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.options.ControlTotal;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import java.util.List;
import java.util.SortedMap;

/** The last checks of a file, on its finished cells. */
public final class FileChecks {
    private FileChecks() {}

    /** Refuses what cannot be kept or does not tie, and warns of what looks like a mistake. */
    public static void check(SortedMap<String, List<Cell>> segments, Mapping mapping, ReadingLog log) {
        List<ControlTotal> totals = mapping.controlTotals();
        if (segments.isEmpty()) {
            throw new BadInputException("the table has no rows of data with amounts"
                    + log.passed().list().stream()
                            .limit(3)
                            .map(part -> "; passed over " + part.describe())
                            .collect(joining()));
        }
        OptionChecks.check(segments, mapping, log);
        segments.keySet().forEach(segment -> checkName(segment, log));
        for (ControlTotal total : totals) {
            total.mismatch(segments).ifPresent(mismatch -> log.problem(null, "controlTotals", mismatch));
        }
        log.throwIfProblems();
        if (!totals.isEmpty()) {
            log.decision("The control totals tie.");
        }
        segments.forEach(
                (segment, cells) -> DataChecks.of(segment, List.of(), cells).forEach(log::warning));
    }

    private static void checkName(String segment, ReadingLog log) {
        if (!Names.source(segment).equals(segment)) {
            log.problem(
                    null,
                    "segment",
                    Problem.quote(segment) + " has \"" + Names.LAYER_MARK
                            + "\" in it, which marks the layers that are built from claims");
        }
    }
}
