package dev.reservewatch.actuarial.selected;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.backtest.RangeScore;
import dev.reservewatch.actuarial.benchmark.Group;
import dev.reservewatch.actuarial.benchmark.Member;
import dev.reservewatch.actuarial.range.Adequacy;
import dev.reservewatch.actuarial.range.CombinedRange;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.SkewedRange;
import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.run.RunRanges;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The selected range on the CAS book, with a benchmark for each line. It prints the figures of docs/backtest.md. */
class CasRangeTest {

    private record Case(String segment, int year, double booked, SelectedRange range, Map<Cohort, Double> actuals) {

        int insurer() {
            return Integer.parseInt(segment.split("-")[1]);
        }

        double actual() {
            return Numbers.sum(actuals.values());
        }

        /** With each of the four sources multiplied. */
        SkewedRange rangeBy(double[] by) {
            Uncertainty of = range.total();
            double scale = MathArrays.safeNorm(
                    new double[] {by[0] * of.common(), by[1] * of.model(), by[2] * of.noise(), by[3] * of.tail()});
            return new SkewedRange(
                    of.unpaid(), scale, of.range(Horizon.ULTIMATE).room());
        }
    }

    private static final List<Case> CASES = new ArrayList<>();

    @BeforeAll
    static void runAll() {
        SortedMap<String, Experience> data = CasDatabase.segments(2006);
        for (int year : List.of(1993, 1995, 1997)) {
            LocalDate date = LocalDate.of(year, 12, 31);
            for (String line : CasDatabase.LINES) {
                List<Member> members = data.keySet().stream()
                        .filter(name -> name.startsWith(line))
                        .flatMap(name -> Member.of(name, data.get(name), date, 1).stream())
                        .toList();
                Assumptions assumptions = Assumptions.DEFAULT.withBenchmark(
                        Group.of(members, null, null).orThrow().benchmark());
                members.forEach(member -> CASES.add(of(member, data.get(member.name()), assumptions)));
            }
        }
    }

    private static Case of(Member member, Experience whole, Assumptions assumptions) {
        Snapshot then = member.snapshot();
        Triangle later = Triangle.of(whole, Measure.BOOKED);
        Map<Cohort, Double> actuals = new HashMap<>();
        double booked = 0;
        for (Origin origin : then.origins()) {
            double paid = then.triangle(Basis.PAID).row(origin).latest();
            actuals.put(origin, later.row(origin).latest() - paid);
            booked += then.booked(origin).orThrow() - paid;
        }
        return new Case(
                member.name(),
                then.valuation().getYear(),
                booked,
                RunRanges.selected(new Study(then, assumptions)).orThrow(),
                actuals);
    }

    /** The four constants are fitted again by likelihood, on half of the insurers at three dates. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void constantsFittedOnHalfOfTheInsurersHoldForTheOthers(int half) {
        List<Case> seen = large().filter(one -> one.insurer() % 2 == half).toList();
        double[] by = {1, 1, 1, 1};
        for (double step = 0.2; step > 0.01; step /= 2) {
            for (int i = 0; i < 3 * by.length; i++) {
                int source = i % by.length;
                by = Stream.of(by, moved(by, source, step), moved(by, source, -step))
                        .max(Comparator.comparingDouble(tried -> likelihood(seen, tried)))
                        .orElseThrow();
            }
        }
        double[] fitted = by;

        double coverage = coverage(large().filter(one -> one.insurer() % 2 != half)
                .map(one -> one.rangeBy(fitted).levelOf(one.actual())));

        System.out.printf(
                "@@ Fitted on half %d, as multiples %s: the others' coverage is %.3f%n",
                half, Arrays.toString(fitted), coverage);
        assertThat(coverage).isBetween(0.87, 0.93);
        assertThat(Arrays.stream(fitted).boxed())
                .allSatisfy(multiple -> assertThat(multiple).isBetween(0.6, 1.5));
    }

    @Test
    void itHoldsForEachAgeOfOrigin() {
        for (int year = 1988; year <= 1997; year++) {
            Origin origin = Origin.year(year);
            double coverage = coverage(large().filter(one ->
                            one.year == 1997 && one.range.cohorts().get(origin).scale() > 0)
                    .map(one -> one.range
                            .cohorts()
                            .get(origin)
                            .range(Horizon.ULTIMATE)
                            .levelOf(one.actuals.get(origin))));
            System.out.printf("@@ Origin %d at 1997: coverage %.3f%n", year, coverage);
            assertThat(coverage).isGreaterThan(0.8);
        }
    }

    @Test
    void itHoldsForEachInsurersLinesTogether() {
        Collection<List<Case>> insurers =
                large().filter(one -> one.year == 1997).collect(groupingBy(Case::insurer)).values().stream()
                        .filter(lines -> lines.size() > 1)
                        .toList();

        double coverage = coverage(insurers.stream()
                .map(lines -> new CombinedRange(
                                lines.stream().map(one -> one.range.ofTotal()).toList(), Horizon.ULTIMATE)
                        .levelOf(lines.stream().mapToDouble(Case::actual).sum())));

        System.out.printf("@@ %d insurers with several lines: coverage %.3f%n", insurers.size(), coverage);
        assertThat(coverage).isBetween(0.83, 0.97);
    }

    @Test
    void theChanceOfAdverseRunOffRisesWithHowOftenItHappened() {
        double[] bounds = {0, 0.1, 0.25, 0.5, 1.01};
        double before = 0;
        for (int i = 1; i < bounds.length; i++) {
            int band = i;
            List<Case> within = large().filter(
                            one -> one.year == 1997 && chance(one) >= bounds[band - 1] && chance(one) < bounds[band])
                    .toList();
            double happened = within.stream()
                            .filter(one -> one.actual() > 1.1 * one.booked)
                            .count()
                    / (double) within.size();
            double said =
                    within.stream().mapToDouble(CasRangeTest::chance).average().orElseThrow();
            System.out.printf(
                    "@@ Chance from %.2f: %d segments, %.3f said, %.3f happened%n",
                    bounds[i - 1], within.size(), said, happened);
            assertThat(happened).isGreaterThan(before).isCloseTo(said, within(0.15));
            before = happened;
        }
    }

    @Test
    void noRangeIsAbsurd() {
        double small = coverage(CASES.stream()
                .filter(one -> one.year == 1997 && one.booked >= 100 && one.booked < 1_000)
                .map(one -> one.range.ofTotal().range().levelOf(one.actual())));
        System.out.printf("@@ Booked from 100 to 1,000: coverage %.3f%n", small);

        assertThat(CASES).hasSize(3 * 779).allSatisfy(one -> {
            Uncertainty total = one.range.total();
            assertThat(total.range(Horizon.ULTIMATE).at(0.995))
                    .as(one.segment)
                    .isBetween(total.unpaid(), total.unpaid() + 15 * total.size());
        });
    }

    private static Stream<Case> large() {
        return CASES.stream().filter(one -> one.booked >= 1_000);
    }

    private static double chance(Case one) {
        return Adequacy.of(one.range.ofTotal().range(), one.booked).adverseChance();
    }

    private static double coverage(Stream<Double> levels) {
        return new RangeScore(0, levels.toList(), null).coverage();
    }

    private static double[] moved(double[] by, int source, double step) {
        double[] moved = by.clone();
        moved[source] += step;
        return moved;
    }

    /** Of each outcome to within 1%, with a floor so that one absurd outcome does not decide the fit. */
    private static double likelihood(List<Case> cases, double[] by) {
        return cases.stream()
                .mapToDouble(one -> {
                    SkewedRange range = one.rangeBy(by);
                    double band = 0.01 * Math.max(Math.abs(one.actual()), Math.abs(range.centre()));
                    return Math.log(range.levelOf(one.actual() + band) - range.levelOf(one.actual() - band) + 4e-5);
                })
                .sum();
    }
}
