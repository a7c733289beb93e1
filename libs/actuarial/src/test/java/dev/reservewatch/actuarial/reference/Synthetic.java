package dev.reservewatch.actuarial.reference;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A seeded synthetic segment of annual origins. Each paid increment and each case reserve has its own noise.
 *
 * @param speed the share of what is unpaid that is paid each year
 * @param noise the standard deviation of each increment, as a share of it
 */
public record Synthetic(int firstYear, int years, double premium, double speed, double noise) {
    /** What goes wrong. Each is a multiplier, by origin year and calendar year. */
    public interface Trouble {
        Trouble NONE = (measure, origin, year) -> 1;

        /** Of the year's payment for paid, of the case reserve for reported, and of the reserve for booked. */
        double times(Measure measure, int origin, int year);
    }

    public List<Cell> cells(Random random, Trouble trouble) {
        List<Cell> cells = new ArrayList<>();
        for (int origin = firstYear; origin < firstYear + years; origin++) {
            double earned = premium * Math.pow(1.04, origin - firstYear);
            double unpaid = earned * 0.68 * (1 + 0.04 * random.nextGaussian());
            double paid = 0;
            for (int year = origin; year < firstYear + years; year++) {
                double due = unpaid * speed * (year == origin ? 0.7 : 1);
                paid += due * (1 + noise * random.nextGaussian()) * trouble.times(Measure.PAID, origin, year);
                unpaid -= due;
                double held = unpaid
                        * (1 - 0.45 * Math.pow(0.6, year - origin))
                        * (1 + noise / 2 * random.nextGaussian())
                        * trouble.times(Measure.REPORTED, origin, year);
                cells.add(new Cell(
                        Origin.year(origin),
                        LocalDate.of(year, 12, 31),
                        Map.of(
                                Measure.PAID,
                                whole(paid),
                                Measure.REPORTED,
                                whole(paid + held),
                                Measure.BOOKED,
                                whole(paid + unpaid * trouble.times(Measure.BOOKED, origin, year)),
                                Measure.PREMIUM,
                                whole(earned))));
            }
        }
        return cells;
    }

    private static BigDecimal whole(double amount) {
        return BigDecimal.valueOf(Math.round(amount));
    }
}
