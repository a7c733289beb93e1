package dev.reservewatch.actuarial.diagnostic;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.Quantity;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.TriangleDevelopment;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A ratio by origin and age, which shows a change in the book before any method does. */
public enum Diagnostic {
    PAID_TO_REPORTED,
    /** For each open claim. */
    AVERAGE_CASE_RESERVE,
    /** For each closed claim. */
    PAID_SEVERITY,
    REPORTED_SEVERITY,
    /** Closed claims over those reported. */
    CLOSURE_RATE,
    /** Closed claims over the ultimate count. */
    DISPOSAL_RATE,
    /** Reported claims for each unit of exposure, or else for each thousand of premium. */
    FREQUENCY,
    PAID_LOSS_RATIO,
    REPORTED_LOSS_RATIO;

    /** A cell is judged only against this many others of its age. */
    private static final int FEWEST_OTHERS = 4;

    private static final double UNUSUAL_DEVIATIONS = 4;
    /** Smaller than this share of the usual value, a departure is of no interest however steady the others are. */
    private static final double LEAST_DEPARTURE = 0.05;
    /** From the median absolute deviation to the standard one, for a normal distribution. */
    private static final double TO_STANDARD = 1.4826;

    /** None where the data lacks a measure, and no cell whose divisor is not above zero. */
    public List<Reading> of(Study study) {
        Snapshot snapshot = study.snapshot();
        Triangle above = numerator(snapshot);
        Function<Origin, IntFunction<OptionalDouble>> below = divisor(study);
        List<Reading> readings = new ArrayList<>();
        for (Origin origin : above.origins()) {
            Series row = above.row(origin);
            IntFunction<OptionalDouble> divisors = below.apply(origin);
            for (int i = 0; i < row.size(); i++) {
                double divisor = divisors.apply(row.month(i)).orElse(0);
                if (divisor > 0) {
                    readings.add(new Reading(
                            origin,
                            origin.ageAt(row.month(i)),
                            row.amount(i) / divisor,
                            row.month(i) == snapshot.month(),
                            0));
                }
            }
        }
        Map<Integer, List<Reading>> byAge = readings.stream().collect(groupingBy(Reading::age));
        return readings.stream()
                .map(one -> judged(one, requireNonNull(byAge.get(one.age()))))
                .toList();
    }

    private Triangle numerator(Snapshot snapshot) {
        return switch (this) {
            case PAID_TO_REPORTED, PAID_SEVERITY, PAID_LOSS_RATIO -> snapshot.triangle(Basis.PAID);
            case REPORTED_SEVERITY, REPORTED_LOSS_RATIO -> snapshot.triangle(Basis.REPORTED);
            case AVERAGE_CASE_RESERVE -> snapshot.triangle(Basis.REPORTED).minus(snapshot.triangle(Basis.PAID));
            case CLOSURE_RATE, DISPOSAL_RATE -> snapshot.triangle(Measure.CLOSED_COUNT);
            case FREQUENCY -> snapshot.triangle(Measure.REPORTED_COUNT);
        };
    }

    /** By origin, and then by month. */
    private Function<Origin, IntFunction<OptionalDouble>> divisor(Study study) {
        Snapshot snapshot = study.snapshot();
        Triangle counts = snapshot.triangle(Measure.REPORTED_COUNT);
        Triangle exposure = snapshot.triangle(Measure.EXPOSURE);
        return switch (this) {
            case PAID_TO_REPORTED -> cells(snapshot.triangle(Basis.REPORTED));
            case AVERAGE_CASE_RESERVE -> cells(counts.minus(snapshot.triangle(Measure.CLOSED_COUNT)));
            case PAID_SEVERITY -> cells(snapshot.triangle(Measure.CLOSED_COUNT));
            case REPORTED_SEVERITY, CLOSURE_RATE -> cells(counts);
            case DISPOSAL_RATE -> ultimateCounts(counts);
            case FREQUENCY ->
                exposure.origins().isEmpty() ? premium(study, 1000) : origin -> month -> exposure.latest(origin);
            case PAID_LOSS_RATIO, REPORTED_LOSS_RATIO -> premium(study, 1);
        };
    }

    private static Function<Origin, IntFunction<OptionalDouble>> cells(Triangle triangle) {
        return origin -> month -> triangle.atAge(origin, origin.ageAt(month));
    }

    private static Function<Origin, IntFunction<OptionalDouble>> premium(Study study, int unit) {
        return origin -> month -> OptionalDouble.of(study.premiums().of(origin).orElse(0) / unit);
    }

    private static Function<Origin, IntFunction<OptionalDouble>> ultimateCounts(Triangle counts) {
        Outcome<TriangleDevelopment> development = TriangleDevelopment.of(
                counts,
                Quantity.accumulating("reported counts"),
                DevelopmentAssumptions.DEFAULT,
                TailAssumptions.of(TailMethod.NONE));
        return origin -> {
            double ultimate = development
                    .flatMap(made -> made.ultimate(origin))
                    .map(Ultimate::amount)
                    .optional()
                    .orElse(0.0);
            return month -> OptionalDouble.of(ultimate);
        };
    }

    /** By medians, so that one odd cell does not hide another. */
    private static Reading judged(Reading reading, List<Reading> ofItsAge) {
        List<Double> others = ofItsAge.stream()
                .filter(one -> !one.origin().equals(reading.origin()))
                .map(Reading::value)
                .toList();
        if (others.size() < FEWEST_OTHERS) {
            return reading;
        }
        double usual = Numbers.median(others);
        double spread = TO_STANDARD
                * Numbers.median(
                        others.stream().map(value -> Math.abs(value - usual)).toList());
        double off = reading.value() - usual;
        boolean unusual = Math.abs(off) > Math.max(UNUSUAL_DEVIATIONS * spread, LEAST_DEPARTURE * Math.abs(usual));
        return new Reading(
                reading.origin(),
                reading.age(),
                reading.value(),
                reading.latest(),
                unusual ? (int) Math.signum(off) : 0);
    }
}
