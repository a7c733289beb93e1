package dev.reservewatch.actuarial.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.alert.Findings;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.BfAssumptions;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What must hold for any data, tried on seeded random segments. */
public class IdentitiesTest {
    @Property(tries = 60, seed = "1")
    void scalingTheDataScalesEveryEstimate(@ForAll long seed) {
        Experience data = segment(new Random(seed), false);
        // A power of two scales doubles exactly, so no threshold is crossed by rounding.
        Experience scaled = Experience.of(
                data.cells().stream().map(cell -> times(cell, 1024)).toList());

        List<Line> expected = lines(data, data.valuations().last());
        List<Line> actual = lines(scaled, data.valuations().last());

        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.size(); i++) {
            assertThat(actual.get(i).declined()).isEqualTo(expected.get(i).declined());
            if (!actual.get(i).declined()) {
                assertThat(actual.get(i).ultimate() / 1024)
                        .isCloseTo(
                                expected.get(i).ultimate(),
                                within(1e-6 * (1 + Math.abs(expected.get(i).ultimate()))));
            }
        }
    }

    @Property(tries = 40, seed = "2")
    void laterDataNeverChangesAnEarlierRun(@ForAll long seed) {
        Experience data = segment(new Random(seed), true);

        for (LocalDate valuation : data.valuations()) {
            Experience then = Experience.of(data.cells().stream()
                    .filter(cell -> !cell.valuation().isAfter(valuation))
                    .toList());
            assertThat(lines(data, valuation)).isEqualTo(lines(then, valuation));
        }
    }

    @Property(tries = 300, seed = "3")
    void everyMethodAnswersOrSaysWhyNotAndTotalsAddUp(@ForAll long seed) {
        Experience data = segment(new Random(seed), true);
        Run run = Run.of(data, data.valuations().last(), Assumptions.DEFAULT);

        assertThat(run.working().toString()).doesNotContain("NaN", "Infinity");
        assertThat(Findings.of(run.study(), List.of()).toString()).doesNotContain("NaN", "Infinity");
        for (Indication indication : run.indications()) {
            assertThat(indication.lines())
                    .allMatch(line -> !line.declined() || !line.note().isBlank());
            if (!indication.total().declined()) {
                double sum =
                        indication.lines().stream().mapToDouble(Line::ultimate).sum() / 2;
                assertThat(indication.total().ultimate()).isCloseTo(sum, within(1e-6 * (1 + Math.abs(sum))));
            }
        }
    }

    @Property(tries = 30, seed = "5")
    void iteratedBenktanderReachesChainLadder(@ForAll long seed) {
        Experience data = segment(new Random(seed), false);
        BasisAssumptions usual = BasisAssumptions.DEFAULT;
        Run run = Run.of(
                data,
                data.valuations().last(),
                Assumptions.of(new BasisAssumptions(
                        usual.development(),
                        usual.tail(),
                        usual.priorRow(),
                        0.9,
                        usual.expectedLossRatios(),
                        new BfAssumptions(2_000, false),
                        usual.capeCod(),
                        usual.wholeTriangle(),
                        usual.mack(),
                        usual.bootstrap())));

        assertThat(run.indication("paid-benktander").total().ultimate())
                .isCloseTo(run.indication("paid-chain-ladder").total().ultimate(), withinPercentage(1e-7));
    }

    private static List<Line> lines(Experience data, LocalDate valuation) {
        return Run.of(data, valuation, Assumptions.DEFAULT).indications().stream()
                .flatMap(indication -> indication.lines().stream())
                .toList();
    }

    private static Cell times(Cell cell, int scale) {
        Map<Measure, BigDecimal> amounts = new EnumMap<>(Measure.class);
        cell.amounts().forEach((measure, amount) -> amounts.put(measure, amount.multiply(BigDecimal.valueOf(scale))));
        return new Cell(cell.origin(), cell.valuation(), amounts);
    }

    /** A rough segment has any grain, and holes, zeros and falls. */
    public static Experience segment(Random random, boolean rough) {
        int grain = rough && random.nextInt(4) == 0 ? 3 : 12;
        int step = rough && random.nextInt(4) == 0 ? 6 : 12;
        int origins = rough ? 1 + random.nextInt(7) : 4 + random.nextInt(5);
        Origin first = new Origin(2000 * 12, grain);
        int last = first.plus(origins - 1).lastMonth();
        List<Cohort> cohorts = new ArrayList<>(
                IntStream.range(0, origins).mapToObj(first::plus).toList());
        if (random.nextInt(3) == 0) {
            cohorts.add(AllPrior.before(first));
        }
        List<Cell> cells = new ArrayList<>();
        for (Cohort cohort : cohorts) {
            int start = cohort instanceof Origin origin ? origin.firstMonth() : first.firstMonth();
            cells.addAll(row(
                    cohort,
                    IntStream.iterate(
                                    last - (last - start) / step * step, month -> month <= last, month -> month + step)
                            .toArray(),
                    random,
                    rough));
        }
        return Experience.of(cells);
    }

    private static List<Cell> row(Cohort cohort, int[] months, Random random, boolean rough) {
        List<Cell> cells = new ArrayList<>();
        long paid = 0;
        for (int month : months) {
            double size = 2500 * Math.pow(0.5, cells.size()) * (cohort instanceof Origin ? 1 : 0.1);
            paid += rough && random.nextInt(5) == 0
                    ? 0
                    : Math.round(size * (random.nextDouble() + (rough ? -0.2 : 0.5)));
            Map<Measure, BigDecimal> amounts = new EnumMap<>(Map.of(
                    Measure.PAID, BigDecimal.valueOf(paid),
                    Measure.REPORTED, BigDecimal.valueOf(paid + Math.round(size * random.nextDouble())),
                    Measure.BOOKED, BigDecimal.valueOf(paid + Math.round(size)),
                    Measure.PREMIUM, BigDecimal.valueOf(rough && random.nextInt(9) == 0 ? 0 : 7000)));
            amounts.keySet().removeIf(measure -> rough && random.nextInt(12) == 0 && !cells.isEmpty());
            cells.add(new Cell(cohort, Months.lastDay(month), amounts));
        }
        return cells;
    }
}
