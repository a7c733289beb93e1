package dev.reservewatch.actuarial.assumptions;

import dev.reservewatch.actuarial.triangle.Origin;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The choices for the methods on one basis.
 *
 * @param expectedLossRatio or null for the developed loss ratio of the three oldest origins
 * @param expectedLossRatios exceptions for single origins
 */
public record BasisAssumptions(
        DevelopmentAssumptions development,
        TailAssumptions tail,
        PriorRowAssumptions priorRow,
        @Nullable Double expectedLossRatio,
        SortedMap<Origin, Double> expectedLossRatios) {

    public static final BasisAssumptions DEFAULT = new BasisAssumptions(
            DevelopmentAssumptions.DEFAULT,
            TailAssumptions.DEFAULT,
            PriorRowAssumptions.DEFAULT,
            null,
            new TreeMap<>());

    public BasisAssumptions {
        Checks.lossRatio("expectedLossRatio", expectedLossRatio);
        expectedLossRatios = Checks.sorted(expectedLossRatios);
        expectedLossRatios.values().forEach(ratio -> Checks.lossRatio("each of expectedLossRatios", ratio));
    }

    public BasisAssumptions withDevelopment(DevelopmentAssumptions other) {
        return new BasisAssumptions(other, tail, priorRow, expectedLossRatio, expectedLossRatios);
    }

    public BasisAssumptions withTail(TailAssumptions other) {
        return new BasisAssumptions(development, other, priorRow, expectedLossRatio, expectedLossRatios);
    }

    public BasisAssumptions withPriorRow(PriorRowAssumptions other) {
        return new BasisAssumptions(development, tail, other, expectedLossRatio, expectedLossRatios);
    }

    public BasisAssumptions withExpectedLossRatio(double ratio) {
        return new BasisAssumptions(development, tail, priorRow, ratio, expectedLossRatios);
    }
}
