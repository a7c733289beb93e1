package dev.reservewatch.actuarial.relative;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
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
public record RelativeSteps(
        Origin start,

        @Figure(kind = COUNT, label = "Months between origins")
        int lag,

        @Figure(kind = RATIO, label = "Weight") Map<Relativity, Double> weights,
        List<Row> origins)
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

            @Figure(kind = FACTOR, label = "One-year factor") @Nullable
            Double oneYearFactor,

            @Figure(kind = FACTOR, label = "Relativity") @Nullable
            Double relativity,

            @Figure(kind = AMOUNT, label = "Paid in the period") @Nullable
            Double paidInPeriod,

            @Figure(kind = AMOUNT, label = "Unpaid") double unpaid) {}

    /** One measure of an origin, and of its predecessor at the same age. */
    public record Part(
            Relativity measure,
            @Figure(kind = AMOUNT, label = "This origin's") double own,

            @Figure(kind = AMOUNT, label = "Its predecessor's")
            double base) {}
}
