package dev.reservewatch.actuarial.assumptions;

/**
 * The range of the selected reserve, and the warning that rests on it.
 *
 * @param scale multiplies the width, as a backtest of one's own book may advise
 * @param oneYearScale multiplies the one-year range's share of that width
 * @param correlation of this segment's error with any other's. Two that differ have the geometric mean of theirs
 * @param warnAbove the chance of running off more than 10% adverse at which booked reserves are called short
 */
public record RangeAssumptions(double scale, double oneYearScale, double correlation, double warnAbove) {

    public static final RangeAssumptions DEFAULT = new RangeAssumptions(1, 1, 0.15, 0.5);

    public RangeAssumptions {
        Checks.between("scale", scale, 0.01, 100);
        Checks.between("oneYearScale", oneYearScale, 0.01, 100);
        Checks.between("correlation", correlation, 0, 1);
        Checks.between("warnAbove, a fraction such as 0.5,", warnAbove, 0.01, 1);
    }
}
