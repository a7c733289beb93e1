package dev.reservewatch.actuarial.alert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.backtest.Backtest;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.reference.Synthetic;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often the default rules are right. The figures that it prints are those of docs/monitoring.md. */
class AlertRatesTest {
    private static final int BOOKS = 300;

    @Test
    void stableBooksSeldomRaiseAnAlert() {
        Random random = new Random(1);
        Map<Rule, Integer> byRule = new TreeMap<>();
        int[] raised = new int[10];
        for (int i = 0; i < BOOKS; i++) {
            Experience data = Experience.of(book(i).cells(random, Synthetic.Trouble.NONE));
            for (LocalDate valuation : data.valuations()) {
                List<Finding> findings = findings(data, valuation);
                findings.forEach(finding -> byRule.merge(finding.rule(), 1, Integer::sum));
                raised[valuation.getYear() - 2001] += findings.isEmpty() ? 0 : 1;
            }
        }
        System.out.printf(
                "@@ Stable books: %.1f%% of runs alert, and %.1f%% at the tenth valuation; %s%n",
                IntStream.of(raised).sum() * 10.0 / BOOKS, raised[9] * 100.0 / BOOKS, byRule);

        assertThat(IntStream.of(raised).sum()).isLessThanOrEqualTo(BOOKS * 10 / 20);
        assertThat(IntStream.of(raised).skip(5).sum()).isLessThanOrEqualTo(BOOKS * 5 / 20);
    }

    @ParameterizedTest
    @ValueSource(ints = {2007, 2010})
    void aYearThatPaysFortyPercentMoreIsCaught(int shocked) {
        Random random = new Random(2);
        long caught = IntStream.range(0, BOOKS)
                .mapToObj(i -> Experience.of(book(i).cells(
                                random,
                                (measure, origin, year) -> measure == Measure.PAID && year == shocked ? 1.4 : 1)))
                .filter(data -> findings(data, LocalDate.of(shocked, 12, 31)).stream()
                        .anyMatch(finding -> finding.subject().equals("paid")))
                .count();
        System.out.printf(
                "@@ A shock at valuation %d is caught %.1f%% of the time%n", shocked - 2000, caught * 100.0 / BOOKS);

        assertThat(caught).isGreaterThanOrEqualTo(BOOKS * 9 / 10);
    }

    @Test
    void lowBookingsInTheCasDatabaseRunOffAdverselyMoreOften() {
        LocalDate date = LocalDate.of(1997, 12, 31);
        Map<String, int[]> groups = new TreeMap<>();
        CasDatabase.segments(2006).forEach((name, data) -> {
            Backtest test = Backtest.of(data, new Study(Snapshot.of(data, date), Assumptions.DEFAULT))
                    .orThrow();
            double booked = test.trials(name, List.of(new Booked())).get(0).estimate();
            if (booked >= 1_000) {
                Set<String> in = new HashSet<>(Set.of("all"));
                for (Finding finding : findings(data, date)) {
                    in.addAll(List.of(
                            "any alert",
                            finding.rule().name().toLowerCase(Locale.ROOT).replace('_', '-')));
                    in.add(
                            finding.message().matches(".*( more than|below the mechanical).*")
                                    ? "adverse alert"
                                    : "all");
                }
                in.add(in.contains("any alert") ? "all" : "no alert");
                in.forEach(group -> groups.computeIfAbsent(group, added -> new int[2])[
                        test.emergence().actual() > 1.1 * booked ? 1 : 0]++);
            }
        });
        groups.forEach((group, counts) -> System.out.printf(
                "@@ CAS at 1997, %s: %d segments, %.1f%% ran off over 10%% adverse%n",
                group, counts[0] + counts[1], 100 * rate(counts)));

        assertThat(rate(groups.get("adverse alert"))).isGreaterThan(rate(groups.get("all")));
    }

    private static double rate(int[] counts) {
        return (double) counts[1] / (counts[0] + counts[1]);
    }

    private static Synthetic book(int i) {
        return new Synthetic(2001, 10, 1e6, 0.25 + 0.1 * (i % 4), 0.08);
    }

    private static List<Finding> findings(Experience data, LocalDate valuation) {
        return Findings.of(new Study(Snapshot.of(data, valuation), Assumptions.DEFAULT), List.of());
    }
}
