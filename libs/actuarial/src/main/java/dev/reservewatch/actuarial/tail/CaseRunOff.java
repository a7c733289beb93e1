package dev.reservewatch.actuarial.tail;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.prior.PriorRow;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the prior row's future from its case reserves: they will cost, for each unit, what those that have gone did. */
final class CaseRunOff {
    private static final int YEARS = 5;
    private static final int LEAST_YEARS = 3;

    /** Case reserves that cost more than this say little of what is left. */
    private static final double MOST_PER_UNIT = 4;

    /** One year in which both the payments and the case reserves are known, with the curves' miss in it. */
    private record Year(double paid, double fall, double weight, double curvesMiss) {}

    private CaseRunOff() {}

    /**
     * Its weight is in inverse proportion to its misses in those years, against the curves' misses.
     *
     * @param fitted the weighed curves' estimate of each of the fitter's movements
     */
    static Optional<Weighing.CaseEvidence> of(PriorRow row, CurveFitter fitter, double[] fitted) {
        Series held = row.caseReserves().orElse(null);
        if (held == null || held.latest() < 0) {
            return Optional.empty();
        }
        List<Year> years = latestYears(row.basis(), held, fitter, fitted);
        List<Double> ratios = years.stream()
                .filter(year -> year.fall > 0)
                .map(year -> year.paid / year.fall)
                .toList();
        double perUnit = ratios.size() < LEAST_YEARS ? 0 : Numbers.median(ratios);
        if (perUnit <= 0 || perUnit > MOST_PER_UNIT) {
            return Optional.empty();
        }
        double ownMisfit = 0;
        double curvesMisfit = 0;
        for (Year year : years) {
            double miss = year.paid - perUnit * year.fall;
            ownMisfit += year.weight * miss * miss;
            curvesMisfit += year.weight * year.curvesMiss * year.curvesMiss;
        }
        double weight = curvesMisfit > 0 ? curvesMisfit / (curvesMisfit + ownMisfit) : 0;
        return Optional.of(new Weighing.CaseEvidence(
                held.latest(), perUnit, toDevelop(row.basis(), perUnit) * held.latest(), weight));
    }

    /** For each unit of case reserve. Reported losses hold the unit itself already. */
    static double toDevelop(Basis basis, double paidPerUnit) {
        return basis == Basis.PAID ? paidPerUnit : paidPerUnit - 1;
    }

    private static List<Year> latestYears(Basis basis, Series held, CurveFitter fitter, double[] fitted) {
        List<Year> years = new ArrayList<>();
        for (int i = fitted.length - 1; i >= 0 && years.size() < YEARS; i--) {
            Movement movement = fitter.movements().get(i);
            double fall = held.at(movement.fromMonth()).orElse(Double.NaN)
                    - held.at(movement.toMonth()).orElse(Double.NaN);
            if (movement.ofRow() && !Double.isNaN(fall)) {
                double paid = basis == Basis.PAID ? movement.actual() : movement.actual() + fall;
                years.add(new Year(paid, fall, fitter.weight(i), movement.actual() - fitted[i]));
            }
        }
        return years;
    }
}
