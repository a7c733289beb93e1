package dev.reservewatch.actuarial.assumptions;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.triangle.Origin;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The choices for the methods on one basis.
 *
 * @param expectedLossRatio or null for the developed loss ratio of the three oldest years
 * @param expectedLossRatios exceptions for single origins
 * @param benchmark with which this basis's factors, tail and loss ratio are blended, or null for none
 */
public record BasisAssumptions(
        DevelopmentAssumptions development,
        TailAssumptions tail,
        PriorRowAssumptions priorRow,
        @Nullable Double expectedLossRatio,
        SortedMap<Origin, Double> expectedLossRatios,
        BfAssumptions bf,
        CapeCodAssumptions capeCod,
        WholeTriangleAssumptions wholeTriangle,
        MackAssumptions mack,
        BootstrapAssumptions bootstrap,
        @Nullable Benchmark benchmark,
        CredibilityAssumptions credibility,
        MunichAssumptions munich,
        ClarkAssumptions clark,
        GlmAssumptions glm,
        CalendarTrendAssumptions calendarTrend,
        InflationAssumptions inflation) {
    public static final BasisAssumptions DEFAULT = new BasisAssumptions(
            DevelopmentAssumptions.DEFAULT,
            TailAssumptions.DEFAULT,
            PriorRowAssumptions.DEFAULT,
            null,
            new TreeMap<>(),
            BfAssumptions.DEFAULT,
            CapeCodAssumptions.DEFAULT,
            WholeTriangleAssumptions.DEFAULT,
            MackAssumptions.DEFAULT,
            BootstrapAssumptions.DEFAULT);

    public BasisAssumptions {
        Checks.lossRatio("expectedLossRatio", expectedLossRatio);
        expectedLossRatios = Checks.sorted(expectedLossRatios);
        expectedLossRatios.values().forEach(ratio -> Checks.lossRatio("each of expectedLossRatios", ratio));
    }

    /** With no benchmark, and the further methods' defaults. */
    public BasisAssumptions(
            DevelopmentAssumptions development,
            TailAssumptions tail,
            PriorRowAssumptions priorRow,
            @Nullable Double expectedLossRatio,
            SortedMap<Origin, Double> expectedLossRatios,
            BfAssumptions bf,
            CapeCodAssumptions capeCod,
            WholeTriangleAssumptions wholeTriangle,
            MackAssumptions mack,
            BootstrapAssumptions bootstrap) {
        this(
                development,
                tail,
                priorRow,
                expectedLossRatio,
                expectedLossRatios,
                bf,
                capeCod,
                wholeTriangle,
                mack,
                bootstrap,
                null,
                CredibilityAssumptions.DEFAULT,
                MunichAssumptions.DEFAULT,
                ClarkAssumptions.DEFAULT,
                GlmAssumptions.DEFAULT,
                CalendarTrendAssumptions.DEFAULT,
                InflationAssumptions.DEFAULT);
    }

    public BasisAssumptions withBenchmark(@Nullable Benchmark other, CredibilityAssumptions weights) {
        return new BasisAssumptions(
                development,
                tail,
                priorRow,
                expectedLossRatio,
                expectedLossRatios,
                bf,
                capeCod,
                wholeTriangle,
                mack,
                bootstrap,
                other,
                weights,
                munich,
                clark,
                glm,
                calendarTrend,
                inflation);
    }

    public BasisAssumptions withDevelopment(DevelopmentAssumptions other) {
        return with(other, tail, priorRow, expectedLossRatio, capeCod);
    }

    public BasisAssumptions withTail(TailAssumptions other) {
        return with(development, other, priorRow, expectedLossRatio, capeCod);
    }

    public BasisAssumptions withPriorRow(PriorRowAssumptions other) {
        return with(development, tail, other, expectedLossRatio, capeCod);
    }

    public BasisAssumptions withExpectedLossRatio(double ratio) {
        return with(development, tail, priorRow, ratio, capeCod);
    }

    public BasisAssumptions withCapeCod(CapeCodAssumptions other) {
        return with(development, tail, priorRow, expectedLossRatio, other);
    }

    /** A pattern supplied as factors to ultimate, restated as a factor for each age and a constant tail. */
    public BasisAssumptions withSuppliedPattern() {
        SortedMap<Integer, Double> supplied = development.toUltimate();
        return supplied.isEmpty()
                ? this
                : withDevelopment(development.withSuppliedFactors())
                        .withTail(TailAssumptions.constant(requireNonNull(supplied.get(supplied.lastKey())))
                                .withYears(tail.years()));
    }

    private BasisAssumptions with(
            DevelopmentAssumptions factors,
            TailAssumptions end,
            PriorRowAssumptions row,
            @Nullable Double ratio,
            CapeCodAssumptions weights) {
        return new BasisAssumptions(
                factors,
                end,
                row,
                ratio,
                expectedLossRatios,
                bf,
                weights,
                wholeTriangle,
                mack,
                bootstrap,
                benchmark,
                credibility,
                munich,
                clark,
                glm,
                calendarTrend,
                inflation);
    }
}
