package dev.reservewatch.actuarial.prior;

import dev.reservewatch.actuarial.triangle.Series;

/**
 * How the prior row's own future development departs from the back-cast's: it is a share of the back-cast, plus an
 * amount that runs off, plus a share of the row's case reserves.
 *
 * @param amount as it stood in {@code month}, from which it falls by {@code decay} a year, in logarithms
 */
public record RowReserve(double ofBackCast, double amount, int month, double decay, double ofCaseReserves) {
    public static final RowReserve BACK_CAST = new RowReserve(1, 0, 0, 0, 0);

    double future(double backCast, PriorRow row) {
        if (equals(BACK_CAST)) {
            return backCast;
        }
        double years = (row.losses().latestMonth() - month) / 12.0;
        double caseReserves = row.caseReserves().map(Series::latest).orElse(0.0);
        return ofBackCast * backCast + amount * StrictMath.exp(-decay * years) + ofCaseReserves * caseReserves;
    }
}
