package dev.reservewatch.actuarial.mechanical;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.EarnedPart;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The carried ultimates as stated, set beside the range of the mechanical estimates. */
public record Booked() implements ReservingMethod {
    public static final String NAME = "booked";

    /**
     * The working.
     *
     * @param total against the range of the methods' totals, where there are such
     */
    public record Steps(List<Row> origins, @Nullable Row total) implements Working {}

    /**
     * A booked ultimate against those of the mechanical methods that answer, if at least two do.
     *
     * @param outside its distance from the range: negative below, zero inside
     */
    public record Row(
            String origin,

            @Figure(kind = AMOUNT, label = "Booked ultimate")
            double booked,

            @Figure(kind = AMOUNT, label = "Lowest estimate")
            double low,

            @Figure(kind = AMOUNT, label = "Highest estimate")
            double high,

            @Figure(kind = AMOUNT, label = "Outside the range by")
            double outside) {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        Snapshot snapshot = study.snapshot();
        return Outcome.of(
                Projection.of(snapshot, cohort -> snapshot.booked(cohort).map(Ultimate::of), () -> compare(study)));
    }

    public static Steps compare(Study study) {
        List<Cohort> cohorts = study.snapshot().cohorts();
        return new Steps(
                Outcome.answers(cohorts, cohort -> row(study, cohort.label(), List.of(cohort))),
                row(study, "total", cohorts).optional().orElse(null));
    }

    /** What is booked is a liability, so it is held against the earned part. */
    private static Outcome<Double> estimate(Study study, ReservingMethod method, Cohort cohort) {
        Basis basis = method.followsPaidPattern() ? Basis.PAID : Basis.REPORTED;
        return study.ultimate(method, cohort)
                .map(whole -> study.rules().earnedReserve() ? EarnedPart.of(study, basis, cohort, whole) : whole);
    }

    private static Outcome<Row> row(Study study, String label, List<Cohort> cohorts) {
        DoubleSummaryStatistics range = Outcome.answers(
                        MechanicalAverage.PARTS,
                        method -> Outcome.all(cohorts, cohort -> estimate(study, method, cohort)))
                .stream()
                .mapToDouble(Numbers::sum)
                .summaryStatistics();
        if (range.getCount() < 2) {
            return Outcome.declined("A range needs two estimates.");
        }
        return Outcome.all(cohorts, study.snapshot()::booked)
                .map(Numbers::sum)
                .map(booked -> new Row(
                        label,
                        booked,
                        range.getMin(),
                        range.getMax(),
                        booked - Math.max(range.getMin(), Math.min(range.getMax(), booked))));
    }
}
