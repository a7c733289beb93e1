package dev.reservewatch.actuarial.tail;

import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * A seeded book in the shape of Schedule P, with a known truth: ten accident years, and fifty more in a prior row. Each
 * payment has its own noise, and case reserves are a steady share of what is truly unpaid.
 *
 * @param priorUnpaid the expected payments to come, in the prior row
 */
record LongTailedBook(Experience data, double priorUnpaid, double totalUnpaid) {
    private static final int FIRST = 2015;
    private static final int LAST = 2024;

    /** The seed picks among an exponential, a two-speed and a Weibull run-off. */
    static LongTailedBook of(long seed, double noise, boolean withCaseReserves) {
        Random random = new Random(seed * 7919);
        DoubleUnaryOperator unpaidShare = shape((int) (seed % 3), random);
        double growth = random.nextDouble(0, 0.06);
        double adequacy = random.nextDouble(0.55, 1.05);
        Cohort prior = AllPrior.before(Origin.year(FIRST));
        double[][] row = new double[LAST - FIRST + 1][2];
        List<Cell> cells = new ArrayList<>();
        double priorUnpaid = 0;
        double totalUnpaid = 0;
        for (int origin = FIRST - 50; origin <= LAST; origin++) {
            double premium = 1e6 * Math.pow(1 + growth, origin - LAST);
            double paid = 0;
            double unpaid = 0.7 * premium;
            for (int year = origin; year <= LAST; year++) {
                double left = 0.7 * premium * unpaidShare.applyAsDouble(year - origin + 1);
                paid += (unpaid - left) * (1 + noise * random.nextGaussian());
                unpaid = left;
                double held = adequacy * unpaid * (1 - 0.65 * Math.pow(0.5, year - origin));
                if (origin >= FIRST) {
                    cells.addAll(losses(Origin.year(origin), year, paid, held, withCaseReserves));
                    cells.add(cell(Origin.year(origin), year, Measure.PREMIUM, premium));
                } else if (year >= FIRST) {
                    row[year - FIRST][0] += paid;
                    row[year - FIRST][1] += held;
                }
            }
            priorUnpaid += origin < FIRST ? unpaid : 0;
            totalUnpaid += unpaid;
        }
        for (int i = 0; i < row.length; i++) {
            cells.addAll(losses(prior, FIRST + i, row[i][0] - row[0][0], row[i][1], withCaseReserves));
        }
        return new LongTailedBook(Experience.of(cells), priorUnpaid, totalUnpaid);
    }

    private static DoubleUnaryOperator shape(int kind, Random random) {
        double rate = random.nextDouble(0.17, 0.28);
        double fastShare = random.nextDouble(0.45, 0.6);
        double fast = random.nextDouble(0.6, 0.9);
        double slow = random.nextDouble(0.09, 0.14);
        double scale = random.nextDouble(3, 4.5);
        double bend = random.nextDouble(0.65, 0.85);
        return switch (kind) {
            case 0 -> years -> Math.exp(-rate * years);
            case 1 -> years -> fastShare * Math.exp(-fast * years) + (1 - fastShare) * Math.exp(-slow * years);
            default -> years -> Math.exp(-Math.pow(years / scale, bend));
        };
    }

    private static List<Cell> losses(Cohort cohort, int year, double paid, double held, boolean withCaseReserves) {
        Cell ofPaid = cell(cohort, year, Measure.PAID, paid);
        return withCaseReserves ? List.of(ofPaid, cell(cohort, year, Measure.REPORTED, paid + held)) : List.of(ofPaid);
    }

    private static Cell cell(Cohort cohort, int year, Measure measure, double amount) {
        return Cell.of(cohort, LocalDate.of(year, 12, 31), measure, BigDecimal.valueOf(Math.round(amount)));
    }
}
