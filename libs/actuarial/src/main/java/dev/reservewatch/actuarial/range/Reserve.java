package dev.reservewatch.actuarial.range;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.triangle.Cohort;
import java.util.List;

/**
 * What a method says is unpaid for one cohort.
 *
 * @param whole the same for its whole period, which differs where only the earned part is reported
 */
public record Reserve(Cohort cohort, double paid, double unpaid, double whole) {

    public boolean isCut() {
        return unpaid != whole;
    }

    public static double total(List<Reserve> reserves) {
        return Numbers.sum(reserves.stream().map(Reserve::unpaid).toList());
    }
}
