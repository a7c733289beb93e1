package dev.reservewatch.actuarial.relative;

import dev.reservewatch.actuarial.assumptions.RelativeUnpaidAssumptions.Relativity;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The working of a relative unpaid method.
 *
 * @param start the oldest origin in the recursion
 * @param lag the months between an origin and its predecessor
 */
public record RelativeSteps(Origin start, int lag, Map<Relativity, Double> weights, List<Row> origins)
        implements Working {
    /** Where an origin's unpaid came from. */
    public enum Source {
        GIVEN,
        BOOKED,
        DEVELOPMENT,
        RECURSION
    }

    /**
     * One origin's working. In the recursion, its unpaid is its relativity times its predecessor's unpaid and payments.
     *
     * @param oneYearFactor where the one-year reported relativity is used
     */
    public record Row(
            Origin origin,
            Source source,
            List<Part> parts,
            @Nullable Double oneYearFactor,
            @Nullable Double relativity,
            @Nullable Double paidInPeriod,
            double unpaid) {}

    /** One measure of an origin, and of its predecessor at the same age. */
    public record Part(Relativity measure, double own, double base) {}
}
