package dev.reservewatch.actuarial.range;

/**
 * The range of a segment's selected liability, small enough to keep with every run.
 *
 * @param oneYearShare the one-year range's scale, over this one's
 * @param correlation of its error with another segment's
 */
public record TotalRange(SkewedRange range, double oneYearShare, double correlation) {

    public SkewedRange over(Horizon horizon) {
        return horizon == Horizon.ULTIMATE ? range : range.narrowed(oneYearShare);
    }

    public TotalRange withCorrelation(double other) {
        return new TotalRange(range, oneYearShare, other);
    }

    /** For an amount that has no range, and so counts as it stands at every level. */
    public static TotalRange certain(double amount) {
        return new TotalRange(new SkewedRange(amount, 0, 0), 1, 0);
    }
}
