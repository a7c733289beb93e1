package dev.reservewatch.formats.reading.review;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.options.ControlTotal;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Reading;
import dev.reservewatch.formats.reading.result.ReadingLog;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.IntSummaryStatistics;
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
        List<Cell> all = segments.values().stream().flatMap(List::stream).toList();
        OptionChecks.check(all, mapping, log);
        segments.keySet().forEach(segment -> checkName(segment, log));
        for (ControlTotal total : totals) {
            total.mismatch(segments).ifPresent(mismatch -> log.problem(null, "controlTotals", mismatch));
        }
        log.throwIfProblems();
        if (!totals.isEmpty()) {
            log.decision("The control totals tie.");
        }
        checkWhole(all, mapping, log);
        segments.forEach(
                (segment, cells) -> DataChecks.of(segment, List.of(), cells).forEach(log::warning));
    }

    private static void checkWhole(List<Cell> cells, Mapping mapping, ReadingLog log) {
        LocalDate latest = Reading.latest(cells);
        log.dateBelow()
                .filter(date -> !date.equals(latest) && mapping.valuation() == null)
                .ifPresent(date -> log.doubt(
                        "A note below the tables gives the date " + date + ", but the last diagonal is read as "
                                + latest
                                + ". If years end in another month, give the option yearEnd, and name each by the year in which it ends.",
                        date.getYear() == latest.getYear()
                                ? Choice.ofOption("yearEnd", date.getMonthValue())
                                : List.of()));
        IntSummaryStatistics signs = cells.stream()
                .flatMap(cell -> cell.amount(Measure.PAID).stream())
                .mapToInt(BigDecimal::signum)
                .filter(sign -> sign != 0)
                .summaryStatistics();
        if (signs.getCount() > 2 && signs.getMax() < 0) {
            log.warning(
                    "Every paid amount is negative. If that is a ledger's sign for payments, turn it before you submit.");
        }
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
