package dev.reservewatch.formats.reading.review;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Reading;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Role;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Refuses an option that says something untrue of the file, since whoever gave it expects another reading. */
final class OptionChecks {
    private OptionChecks() {}

    static void check(List<Cell> cells, Mapping mapping, ReadingLog log) {
        // A file of premium is often sent along with the losses that the options are for.
        if (cells.stream()
                .allMatch(cell -> Set.of(Measure.PREMIUM, Measure.EXPOSURE)
                        .containsAll(cell.amounts().keySet()))) {
            return;
        }
        BiConsumer<String, String> refuseUnused = (option, why) -> {
            if (!log.hasUsed(option)) {
                log.problem(null, option, "it has no effect, since " + why + "; leave it out");
            }
        };
        given(mapping.ages(), () -> refuseUnused.accept("ages", "the file has no ages"));
        given(mapping.firstAge(), () -> refuseUnused.accept("firstAge", "the file has no ages"));
        given(mapping.firstDay(), () -> refuseUnused.accept("firstDay", "no valuation is the first of a month"));
        given(mapping.every(), () -> refuseUnused.accept("every", "the file has no transactions"));
        given(mapping.reserves(), () -> refuseUnused.accept("reserves", "the file has no transactions with reserves"));
        given(mapping.recoveries(), () -> refuseUnused.accept("recoveries", "the file has no claims with recoveries"));
        if (mapping.amounts() != null
                && mapping.amounts() != Mapping.Accumulation.CUMULATIVE
                && !log.hasUsed("reserves")
                && !log.hasUsed("every")) {
            refuseUnused.accept("amounts", "a listing's amounts are to date");
        }
        if (mapping.afterValuation() == Mapping.Use.SKIP) {
            refuseUnused.accept("afterValuation", "no cell is after a valuation that a title or an option gives");
        }
        checkAgainstCells(cells, mapping, refuseUnused);
    }

    private static void checkAgainstCells(List<Cell> cells, Mapping mapping, BiConsumer<String, String> refuseUnused) {
        List<Origin> origins = cells.stream()
                .map(Cell::origin)
                .filter(Origin.class::isInstance)
                .map(Origin.class::cast)
                .distinct()
                .toList();
        Mapping.Unit grain = mapping.grain();
        Integer yearEnd = mapping.yearEnd();
        Role measure = mapping.measure();
        if (grain != null && origins.stream().anyMatch(origin -> origin.months() != grain.months)) {
            refuseUnused.accept("grain", "the origins say how long they are");
        }
        if (yearEnd != null
                && origins.stream().anyMatch(origin -> (origin.firstMonth() - yearEnd) % origin.months() != 0)) {
            refuseUnused.accept("yearEnd", "the origins say when they end");
        }
        if (measure != null
                && cells.stream()
                        .flatMap(cell -> cell.amounts().keySet().stream())
                        .noneMatch(held -> held.name().equals(measure.name()))) {
            refuseUnused.accept("measure", "the file names its own measures");
        }
        LocalDate latest = Reading.latest(cells);
        if (mapping.valuation() != null && !latest.equals(mapping.valuation())) {
            refuseUnused.accept("valuation", "the file has its own dates, of which the last is " + latest);
        }
    }

    private static void given(@Nullable Object option, Runnable check) {
        if (option != null) {
            check.run();
        }
    }
}
