package dev.reservewatch.actuarial.selected;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Experience;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The default selection on every run of the CAS book to 1997. */
class CasSelectionTest {
    /** One run's selected unpaid, beside the totals of its data and what was later found to have been unpaid. */
    private record Case(String segment, int year, Line selected, double booked, double premium, double actual) {
        boolean holdsReserves() {
            return booked > selected.paid() && selected.reported() > selected.paid();
        }

        double overScale() {
            return selected.unpaid() / Math.max(booked, Math.max(selected.reported(), premium));
        }
    }

    private static List<Case> cases;

    @BeforeAll
    static void runAll() {
        SortedMap<String, Experience> data = CasDatabase.segments(1997);
        cases = new ArrayList<>();
        CasDatabase.entries().stream()
                .collect(groupingBy(CasDatabase.Entry::segment))
                .forEach((segment, square) -> {
                    for (int year = 1988; year <= 1997; year++) {
                        cases.add(run(segment, data.get(segment), square, year));
                    }
                });
    }

    @Test
    void unpaidIsSeldomNegativeAndThenSaysWhy() {
        List<Case> reserved = cases.stream().filter(Case::holdsReserves).toList();
        List<Case> negative =
                reserved.stream().filter(run -> run.selected.unpaid() < 0).toList();
        System.out.printf("Selected unpaid is negative in %d of %d runs%n", negative.size(), reserved.size());

        assertThat(reserved).hasSize(5_586);
        assertThat(negative)
                .hasSizeLessThanOrEqualTo(10)
                .allMatch(run -> run.selected.note().contains("for recoveries"));
    }

    @Test
    void unpaidIsNeverFiveTimesTheBook() {
        assertThat(cases).filteredOn(Case::holdsReserves).noneMatch(run -> run.overScale() > 5);
    }

    /** The first engine scored 0.178 and 0.125. */
    @Test
    void theBacktestIsNoWorse() {
        List<Case> scored = cases.stream()
                .filter(run -> run.year == 1997 && run.actual >= 1_000)
                .toList();
        double median = Numbers.median(scored.stream()
                .map(run -> Math.abs(Math.log(Math.max(0, run.selected.unpaid()) / run.actual)))
                .toList());
        double errors = scored.stream()
                        .mapToDouble(run -> Math.abs(run.selected.unpaid() - run.actual))
                        .sum()
                / scored.stream().mapToDouble(Case::actual).sum();
        System.out.printf("Selected at 1997: median log error %.3f, errors over actuals %.3f%n", median, errors);

        assertThat(scored).hasSize(366);
        assertThat(median).isLessThanOrEqualTo(0.178);
        assertThat(errors).isLessThanOrEqualTo(0.125);
    }

    private static Case run(String segment, Experience data, List<CasDatabase.Entry> square, int year) {
        Line selected = Run.of(data, LocalDate.of(year, 12, 31), Assumptions.DEFAULT, List.of(Methods.SELECTED))
                .indication("selected")
                .total();
        List<CasDatabase.Entry> diagonal =
                square.stream().filter(entry -> entry.year() == year).toList();
        long lastBooked = square.stream()
                .filter(entry -> entry.origin() <= year && entry.year() == entry.origin() + 9)
                .mapToLong(CasDatabase.Entry::booked)
                .sum();
        return new Case(
                segment,
                year,
                selected,
                diagonal.stream().mapToLong(CasDatabase.Entry::booked).sum(),
                diagonal.stream().mapToLong(CasDatabase.Entry::premium).sum(),
                lastBooked - selected.paid());
    }
}
