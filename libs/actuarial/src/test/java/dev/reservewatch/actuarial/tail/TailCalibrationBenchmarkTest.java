package dev.reservewatch.actuarial.tail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Scores the tail against what was later paid. At 1997, 1988 to 1992 of each CAS segment are folded into a prior row,
 * and the paid tail from 60 to 120 months is compared with the one that 1993 to 1997 went on to show.
 */
class TailCalibrationBenchmarkTest {

    @Test
    void autoIsWithinItsTargetAndBeatsBothOfItsParts() {
        Map<String, List<Double>> errors = new LinkedHashMap<>();
        for (List<CasDatabase.Entry> square : CasDatabase.entries().stream()
                .collect(Collectors.groupingBy(CasDatabase.Entry::segment))
                .values()) {
            Experience folded = fold(square);
            double at60 = recentPaid(square, 5);
            double later = recentPaid(square, 10) - at60;
            if (square.stream().allMatch(entry -> entry.premium() > 0)
                    && later >= 500
                    && hasFourDecayingFactors(folded)) {
                for (String method : List.of("exponential", "all-prior", "auto")) {
                    DevelopmentWorking paid = working(folded, method);
                    double excess = paid == null ? 0 : paid.tail().factor() - 1;
                    // A refusal, or a tail at or under 1, is a miss.
                    errors.computeIfAbsent(method, key -> new ArrayList<>())
                            .add(Math.abs(Math.log(Math.max(0, excess) / (later / at60))));
                }
            }
        }
        errors.forEach((method, values) -> System.out.printf(
                "Tail by %-11s on %d segments: median absolute log error %.3f%n",
                method, values.size(), median(values)));

        assertThat(errors.get("auto")).hasSize(198);
        assertThat(median(errors.get("exponential"))).isCloseTo(0.84, within(0.01));
        assertThat(median(errors.get("auto"))).isLessThanOrEqualTo(0.42).isLessThan(median(errors.get("all-prior")));
    }

    private static Experience fold(List<CasDatabase.Entry> square) {
        List<Cell> cells = new ArrayList<>();
        long[] prior = new long[1998];
        for (CasDatabase.Entry entry : square) {
            LocalDate date = LocalDate.of(entry.year(), 12, 31);
            if (entry.year() >= 1993 && entry.year() <= 1997) {
                cells.add(Cell.of(
                        Origin.year(entry.origin()), date, Measure.PREMIUM, BigDecimal.valueOf(entry.premium())));
                if (entry.origin() <= 1992) {
                    prior[entry.year()] += entry.paid();
                } else {
                    cells.add(
                            Cell.of(Origin.year(entry.origin()), date, Measure.PAID, BigDecimal.valueOf(entry.paid())));
                }
            }
        }
        for (int year = 1993; year <= 1997; year++) {
            cells.add(Cell.of(
                    Cohort.parse("1992 & prior"),
                    LocalDate.of(year, 12, 31),
                    Measure.PAID,
                    BigDecimal.valueOf(prior[year] - prior[1993])));
        }
        return Experience.of(cells);
    }

    private static double recentPaid(List<CasDatabase.Entry> square, int lag) {
        return square.stream()
                .filter(entry -> entry.origin() >= 1993 && entry.year() - entry.origin() + 1 == lag)
                .mapToLong(CasDatabase.Entry::paid)
                .sum();
    }

    private static boolean hasFourDecayingFactors(Experience folded) {
        DevelopmentWorking paid = working(folded, "exponential");
        return paid != null && paid.curve().fittedAges().size() == 4;
    }

    private static DevelopmentWorking working(Experience folded, String method) {
        return Runs.latest(folded, "tail: {method: " + method + ", years: 5}\npriorRow: {firstOrigin: 1988}")
                .working()
                .paid();
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
