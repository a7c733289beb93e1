package dev.reservewatch.actuarial.relative;

import dev.reservewatch.actuarial.assumptions.RelativeUnpaidAssumptions;
import dev.reservewatch.actuarial.assumptions.RelativeUnpaidAssumptions.Relativity;
import dev.reservewatch.actuarial.development.Spans;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Measures each origin's unpaid against that of its predecessor when it was the same age. */
final class Relativities {
    /** A base under this share of the largest of its kind is too thin to divide by. */
    private static final double LEAST_BASE = 0.01;

    private final Study study;
    private final Snapshot snapshot;
    private final RelativeUnpaidAssumptions assumptions;
    private final int lag;
    private final boolean interpolates;
    private final Map<Relativity, Map<Origin, Ratio>> ratios = new EnumMap<>(Relativity.class);
    private final Map<Relativity, Double> largestBases = new EnumMap<>(Relativity.class);

    /** Inside this package only, NaN is an amount that is not known. */
    record Ratio(double own, double base) {
        double value() {
            return own / base;
        }
    }

    /** The segment has at least one origin. */
    Relativities(Study study) {
        this.study = study;
        this.snapshot = study.snapshot();
        this.assumptions = study.assumptions().relativeUnpaid();
        int grain = snapshot.origins().get(0).months();
        int step = study.development(Basis.PAID)
                .map(development -> development.pattern().grid().step())
                .optional()
                .orElse(grain);
        int shortest = step > grain && step % grain == 0 ? step : grain;
        this.lag = comparesYears(study) ? 12 : shortest;
        this.interpolates = !snapshot.valuations().contains(Months.lastDay(snapshot.month() - lag));
    }

    /** It takes over a year of origins. A given unpaid or relativity is meant for the very next origin. */
    private static boolean comparesYears(Study study) {
        RelativeUnpaidAssumptions given = study.assumptions().relativeUnpaid();
        List<Origin> origins = study.snapshot().origins();
        return study.rules().spansOfTime()
                && origins.get(origins.size() - 1).yearsAfter(origins.get(0)) >= 1
                && given.oldestUnpaid() == null
                && given.relativities().isEmpty();
    }

    /** The months between an origin and its predecessor: a year, or else the longer of an origin and a valuation's step. */
    int lag() {
        return lag;
    }

    /** After a stub diagonal there is no valuation one lag earlier, so losses then are read off the pattern. */
    boolean interpolates() {
        return interpolates;
    }

    Origin predecessor(Origin origin) {
        return origin.plus(-lag / origin.months());
    }

    double paidInPeriod(Origin origin) {
        return losses(Basis.PAID, origin, snapshot.month()) - losses(Basis.PAID, origin, snapshot.month() - lag);
    }

    Ratio of(Relativity kind, Origin origin) {
        return ratios.computeIfAbsent(kind, added -> new HashMap<>())
                .computeIfAbsent(origin, added -> measure(kind, origin));
    }

    boolean isCredible(Relativity kind, Origin origin) {
        double largest = largestBases.computeIfAbsent(
                kind,
                added -> snapshot.origins().stream()
                        .mapToDouble(other -> of(kind, other).base())
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0));
        Ratio ratio = of(kind, origin);
        return ratio.own() >= 0 && Double.isFinite(ratio.value()) && ratio.base() > LEAST_BASE * largest;
    }

    private Ratio measure(Relativity kind, Origin origin) {
        Origin before = predecessor(origin);
        int now = snapshot.month();
        return switch (kind) {
            case CASE_RESERVES -> new Ratio(caseReserve(origin, now), caseReserve(before, now - lag));
            case ONE_YEAR_REPORTED ->
                new Ratio(caseReserve(origin, now) * oneYearFactor(origin), oneYearReported(before, now - lag));
            case PREMIUM ->
                new Ratio(
                        study.premiums().of(origin).orElse(Double.NaN),
                        study.premiums().of(before).orElse(Double.NaN));
            case EXPOSURE -> new Ratio(at(Measure.EXPOSURE, origin, now), at(Measure.EXPOSURE, before, now - lag));
            case OPEN_COUNTS -> new Ratio(openCount(origin, now) * trend(), openCount(before, now - lag));
            case STEADY_STATE -> new Ratio(trend(), 1);
        };
    }

    private double trend() {
        return StrictMath.pow(1 + assumptions.trend(), lag / 12.0);
    }

    /** What each unit of case reserve at this origin's age has become a year later, in the latest origins that show it. */
    double oneYearFactor(Origin origin) {
        int age = origin.ageAt(snapshot.month());
        Origin oldest =
                snapshot.triangle(Basis.REPORTED).origins().stream().findFirst().orElse(origin);
        double reported = 0;
        double opening = 0;
        int used = 0;
        Integer years = assumptions.years();
        int wanted = years == null ? assumptions.periods() : Spans.origins(years, origin, study.rules());
        for (Origin earlier = predecessor(origin);
                used < wanted && earlier.compareTo(oldest) >= 0;
                earlier = earlier.plus(-1)) {
            double next = oneYearReported(earlier, earlier.monthAtAge(age));
            double reserve = caseReserve(earlier, earlier.monthAtAge(age));
            if (!Double.isNaN(next + reserve)) {
                reported += next;
                opening += reserve;
                used++;
            }
        }
        return reported / opening;
    }

    /** The next period's payments plus its closing case reserve. */
    private double oneYearReported(Origin origin, int from) {
        return losses(Basis.REPORTED, origin, from + lag) - losses(Basis.PAID, origin, from);
    }

    private double caseReserve(Origin origin, int month) {
        return losses(Basis.REPORTED, origin, month) - losses(Basis.PAID, origin, month);
    }

    private double openCount(Origin origin, int month) {
        return at(Measure.REPORTED_COUNT, origin, month) - at(Measure.CLOSED_COUNT, origin, month);
    }

    private double losses(Basis basis, Origin origin, int month) {
        double stated =
                snapshot.triangle(basis).atAge(origin, origin.ageAt(month)).orElse(Double.NaN);
        if (!interpolates || !Double.isNaN(stated)) {
            return stated;
        }
        return study.development(basis)
                .flatMap(development -> snapshot.losses(basis, origin)
                        .map(row -> development
                                .pattern()
                                .interpolate(origin, row, month)
                                .orElse(Double.NaN)))
                .optional()
                .orElse(Double.NaN);
    }

    /** Exposure is often stated once, so it stands until it is restated. */
    private double at(Measure measure, Origin origin, int month) {
        Triangle triangle = snapshot.triangle(measure);
        OptionalDouble stated = triangle.atAge(origin, origin.ageAt(month));
        return stated.orElse(
                measure == Measure.EXPOSURE ? triangle.latest(origin).orElse(Double.NaN) : Double.NaN);
    }
}
