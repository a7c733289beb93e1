package dev.reservewatch.actuarial.stochastic;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * The error of each future year's development result, after Merz and Wüthrich, "Claims Run-Off Uncertainty: The Full
 * Picture". Each year resolves a part of Mack's mean squared error, so the squares add up to his, without the tail's.
 */
public final class ErrorRunOff {
    /** One future year, counted from the valuation. */
    public record Year(
            @Figure(kind = COUNT, label = "Year") int year,

            @Figure(kind = AMOUNT, label = "Expected opening reserve")
            double openingReserve,

            @Figure(kind = AMOUNT, label = "One-year error") double stdError,
            List<OfOrigin> origins) {}

    /** One origin that still develops in that year. */
    public record OfOrigin(
            Origin origin,
            @Figure(kind = AMOUNT, label = "One-year error") double stdError) {}

    /** The mean squared errors that are left at some date. */
    private record Left(double total, RealVector origins) {}

    private final MackModel model;
    private final Development development;
    private final List<Outlook> outlooks;
    private final int columns;

    ErrorRunOff(MackModel model, Development development, List<Outlook> outlooks) {
        this.model = model;
        this.development = development;
        this.outlooks = outlooks;
        this.columns = development.selection().size();
    }

    /** Until the youngest origin reaches the triangle's last age. */
    List<Year> years() {
        int youngest = outlooks.stream().mapToInt(Outlook::age).min().orElse(0);
        List<Year> years = new ArrayList<>();
        Left before = after(0);
        for (int year = 1; youngest + 12 * (year - 1) < development.selection().tailAge(); year++) {
            Left after = after(year);
            List<OfOrigin> origins = new ArrayList<>();
            for (int i = 0; i < outlooks.size(); i++) {
                if (before.origins.getEntry(i) > after.origins.getEntry(i)) {
                    origins.add(new OfOrigin(
                            outlooks.get(i).origin(),
                            Math.sqrt(before.origins.getEntry(i) - after.origins.getEntry(i))));
                }
            }
            years.add(new Year(
                    year, reserveAfter(year - 1), Math.sqrt(Math.max(0, before.total - after.total)), origins));
            before = after;
        }
        return years;
    }

    /** Mack's errors, once so many years of diagonals have come as expected, with today's factors and variances. */
    private Left after(int years) {
        double[] arrived = new double[columns + 1];
        for (Outlook outlook : outlooks) {
            for (Stage stage : outlook.stages()) {
                arrived[stage.column()] += outlook.passed(stage, years) * stage.part() * outlook.lossesAt(stage);
            }
        }
        double[] origins = new double[outlooks.size()];
        double[] exposed = new double[columns];
        double total = 0;
        for (int i = 0; i < origins.length; i++) {
            Outlook outlook = outlooks.get(i);
            double[] own = new double[columns];
            for (Stage stage : outlook.stages()) {
                if (stage.column() < columns) {
                    double toCome = 1 - outlook.passed(stage, years);
                    origins[i] += toCome * model.processVariance(outlook, stage);
                    own[stage.column()] += toCome * stage.part() * outlook.ultimate();
                    exposed[stage.column()] += toCome * stage.part() * outlook.ultimate();
                }
            }
            total += origins[i];
            origins[i] += model.parameterVariance(own, arrived);
        }
        return new Left(total + model.parameterVariance(exposed, arrived), new ArrayRealVector(origins, false));
    }

    private double reserveAfter(int years) {
        double reserve = 0;
        for (Outlook outlook : outlooks) {
            double developed = development
                    .pattern()
                    .shareDeveloped(outlook.age() + 12 * years)
                    .optional()
                    .orElse(1.0);
            reserve += outlook.ultimate() * (1 - developed);
        }
        return reserve;
    }
}
