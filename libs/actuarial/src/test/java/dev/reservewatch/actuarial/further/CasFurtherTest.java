package dev.reservewatch.actuarial.further;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The further methods on every segment of the CAS book at 1997. */
class CasFurtherTest {
    @Test
    void noneFailsOrGivesAWildNumber() {
        Map<String, Integer> answered = new TreeMap<>();
        Map<String, Map<String, Integer>> refusals = new TreeMap<>();
        CasDatabase.segments(1997).forEach((segment, data) -> {
            Run run = Run.of(data, LocalDate.of(1997, 12, 31), Assumptions.DEFAULT, Further.ALL);
            assertThat(run.faults()).as(segment).isEmpty();
            double size = Stream.of(Measure.PAID, Measure.REPORTED, Measure.BOOKED, Measure.PREMIUM)
                    .map(measure -> Triangle.of(data, measure))
                    .mapToDouble(amounts -> Math.abs(amounts.origins().stream()
                            .mapToDouble(origin -> amounts.row(origin).latest())
                            .sum()))
                    .max()
                    .orElseThrow();
            for (Indication indication : run.indications()) {
                Line total = indication.total();
                if (total.declined()) {
                    String reason = total.note()
                            .replaceFirst("^There is no estimate for .*?\\. ", "")
                            .replaceAll("-?\\d[\\d.,]*", "#");
                    refusals.computeIfAbsent(indication.method(), added -> new TreeMap<>())
                            .merge(reason.substring(0, Math.min(50, reason.length())), 1, Integer::sum);
                } else {
                    answered.merge(indication.method(), 1, Integer::sum);
                    assertThat(Math.abs(total.unpaid()))
                            .as(segment + " " + indication.method())
                            .isLessThanOrEqualTo(3 * size + 1e-6);
                }
            }
        });
        refusals.forEach((method, reasons) -> System.out.printf(
                "%s answers %d, and most often declines with %s%n",
                method,
                answered.getOrDefault(method, 0),
                Collections.max(reasons.entrySet(), Map.Entry.comparingByValue())));

        // The book has no claim counts.
        assertThat(answered).hasSize(17);
        assertThat(Stream.of(
                        "paid-munich",
                        "paid-incurred-chain",
                        "paid-clark",
                        "case-outstanding",
                        "paid-additive",
                        "paid-separation"))
                .allMatch(method -> answered.get(method) > 500);
    }
}
