package dev.reservewatch.actuarial.range;

import dev.reservewatch.actuarial.Numbers;
import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The range of a sum of segments. At each percentile, their distances from their centres are added as correlated
 * standard deviations are: the root of Σ ρ dᵢ dⱼ. So a correlation of 1 adds the percentiles themselves.
 */
public final class CombinedRange implements SmoothRange {

    private final List<SkewedRange> parts;
    private final double[] correlations;
    private final double centre;

    public CombinedRange(List<TotalRange> segments, Horizon horizon) {
        this.parts = segments.stream().map(segment -> segment.over(horizon)).toList();
        this.correlations =
                segments.stream().mapToDouble(TotalRange::correlation).toArray();
        this.centre = Numbers.sum(parts.stream().map(SkewedRange::centre).toList());
    }

    @Override
    public double atScore(double score) {
        double stretched = SkewedRange.stretched(score);
        double shared = 0;
        double own = 0;
        for (int i = 0; i < correlations.length; i++) {
            double distance = parts.get(i).distance(stretched);
            shared += Math.sqrt(correlations[i]) * distance;
            own += (1 - correlations[i]) * distance * distance;
        }
        return centre + Math.signum(score) * Math.sqrt(shared * shared + own);
    }

    @Override
    public double scoreOf(double amount) {
        if (amount >= atScore(Normal.FARTHEST)) {
            return Double.POSITIVE_INFINITY;
        }
        return amount <= atScore(-Normal.FARTHEST)
                ? Double.NEGATIVE_INFINITY
                : new BrentSolver(1e-12, 1e-12, 0)
                        .solve(1000, score -> atScore(score) - amount, -Normal.FARTHEST, Normal.FARTHEST);
    }

    /** The sum of the segments' own percentiles, which takes no credit for diversification. */
    public double undiversified(double level) {
        double stretched = SkewedRange.stretched(Normal.score(level));
        return centre
                + parts.stream().mapToDouble(part -> part.distance(stretched)).sum();
    }
}
