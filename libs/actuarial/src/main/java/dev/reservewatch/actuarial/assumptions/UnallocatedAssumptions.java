package dev.reservewatch.actuarial.assumptions;

import dev.reservewatch.actuarial.triangle.Origin;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The expense of handling claims that belongs to none of them.
 *
 * @param paid by year, from which its ratio to the losses is measured
 * @param ratio in place of that
 * @param unreportedShare of the IBNR that is for claims not yet opened
 */
public record UnallocatedAssumptions(
        Method method,
        SortedMap<Origin, Double> paid,
        @Nullable Double ratio,
        double unreportedShare) {
    public static final UnallocatedAssumptions NONE =
            new UnallocatedAssumptions(Method.CLASSICAL, new TreeMap<>(), null, 1);

    /** What the expenses paid are divided by. */
    public enum Method {
        /** The losses paid. */
        CLASSICAL,
        /** The mean of the losses paid and incurred. */
        KITTEL
    }

    public UnallocatedAssumptions {
        paid = Checks.sorted(paid);
        paid.values().forEach(amount -> Checks.between("an amount paid", amount, 0, 1e18));
        Checks.between("ratio, a fraction such as 0.05,", ratio, 0, 1);
        Checks.between("unreportedShare", unreportedShare, 0, 1);
        if (ratio != null && !paid.isEmpty()) {
            throw new IllegalArgumentException("give either a ratio or what was paid");
        }
    }
}
