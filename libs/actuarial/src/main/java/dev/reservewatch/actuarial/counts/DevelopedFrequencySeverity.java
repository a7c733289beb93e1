package dev.reservewatch.actuarial.counts;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Quantity;
import dev.reservewatch.actuarial.modelling.Averaging;
import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.modelling.PriorRows;
import dev.reservewatch.actuarial.modelling.Unheeded;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.TriangleDevelopment;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.List;

/** Friedland's first frequency-severity technique: the developed count of claims, times their developed severity. */
public record DevelopedFrequencySeverity() implements FurtherMethod {
    // A severity is for each reported claim, so closed claims that end short of those pull the product down.
    private static final double LEAST_CLOSED = 0.9;
    private static final double ALL_CLOSED = 0.99;

    /** The working, by origin. */
    public record Steps(List<Row> origins) implements Working {}

    /** One origin's working. The tail is that of the reported losses. */
    public record Row(
            Origin origin,
            @Figure(kind = COUNT, label = "Ultimate claims") double count,

            @Figure(kind = AMOUNT, label = "Ultimate severity")
            double severity,

            @Figure(kind = FACTOR, label = "Tail") double tail) {}

    @Override
    public String name() {
        return "frequency-severity";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        return Model.of(study)
                .map(model -> Projection.of(
                                study.snapshot(),
                                () -> PriorRows.on(study, Basis.REPORTED),
                                model::ultimate,
                                () -> new Steps(Outcome.answers(study.snapshot().origins(), model::row)))
                        .noting(model.unheeded()));
    }

    /** Counts are developed by volume, and reported losses for each reported claim by simple averages. */
    record Model(
            Study study, ClaimCounts counts, TriangleDevelopment severities, Development losses, double closedShare) {
        static Outcome<Model> of(Study study) {
            Snapshot snapshot = study.snapshot();
            return ClaimCounts.of(study, Basis.REPORTED)
                    .flatMap(counts -> study.development(Basis.REPORTED)
                            .flatMap(losses -> TriangleDevelopment.of(
                                            snapshot.triangle(Basis.REPORTED)
                                                    .dividedBy(snapshot.triangle(Measure.REPORTED_COUNT)),
                                            Quantity.rising("severities"),
                                            Averaging.by(
                                                    Average.SIMPLE,
                                                    study.assumptions()
                                                            .reported()
                                                            .development()),
                                            TailAssumptions.of(TailMethod.NONE))
                                    .map(severities -> new Model(
                                            study,
                                            counts,
                                            severities,
                                            losses,
                                            counts.closedShare(
                                                    snapshot.origins(),
                                                    study.assumptions()
                                                            .claimCounts()
                                                            .closedTail())))));
        }

        Outcome<Ultimate> count(Origin origin) {
            if (closedShare < LEAST_CLOSED) {
                return counts.reported()
                        .ultimate(origin)
                        .map(count -> count.restingOn(List.of(Note.fallback("The count is from reported claims alone. "
                                + ClaimCounts.shortOfReported(closedShare)))));
            }
            return counts.ultimate(origin, study.assumptions().claimCounts().closedTail())
                    .map(count -> closedShare < ALL_CLOSED
                            ? count.restingOn(List.of(
                                    Note.guess("The count is too low. " + ClaimCounts.shortOfReported(closedShare))))
                            : count);
        }

        Outcome<Row> row(Origin origin) {
            return study.snapshot()
                    .losses(Basis.REPORTED, origin)
                    .flatMap(reported -> severity(origin, reported)
                            .flatMap(severity -> count(origin)
                                    .flatMap(count -> tail(origin)
                                            .map(tail -> new Row(origin, count.amount(), severity, tail)))));
        }

        private int age(Origin origin) {
            return origin.ageAt(
                    study.snapshot().triangle(Basis.REPORTED).row(origin).latestMonth());
        }

        private int tailAge(Origin origin) {
            return Math.max(age(origin), severities.selection().tailAge());
        }

        private Outcome<Double> tail(Origin origin) {
            return losses.pattern().toUltimate(tailAge(origin));
        }

        private Outcome<Double> severity(Origin origin, Series reported) {
            int age = age(origin);
            double claims = study.snapshot()
                    .triangle(Measure.REPORTED_COUNT)
                    .atAge(origin, age)
                    .orElse(Double.NaN);
            if (!(claims > 0)) {
                return reported.latest() == 0 && claims == 0
                        ? Outcome.of(0.0)
                        : Outcome.declined("There are no reported claims at the date of its reported losses.");
            }
            int first = Math.max(age, severities.selection().grid().firstAge());
            // Before the first age severities have no pattern, but the losses and the counts each have one.
            return growth(losses.pattern(), age, first)
                    .flatMap(ofLosses -> growth(counts.reported().pattern(), age, first)
                            .flatMap(ofClaims -> severities
                                    .pattern()
                                    .toUltimate(first)
                                    .map(factor -> reported.latest() * ofLosses / (claims * ofClaims) * factor)));
        }

        private static Outcome<Double> growth(DevelopmentPattern pattern, int from, int to) {
            return from == to
                    ? Outcome.of(1.0)
                    : pattern.toUltimate(from)
                            .flatMap(now -> pattern.toUltimate(to).map(then -> now / then));
        }

        Outcome<Ultimate> ultimate(Origin origin) {
            return row(origin)
                    .map(row -> Ultimate.of(row.count * row.severity * row.tail)
                            .noting(
                                    row.count == 0
                                            ? List.of(Note.remark("With no claims yet, the method gives zero."))
                                            : List.of())
                            .builtOn(count(origin).orThrow())
                            .restingOn(severities.notesFrom(age(origin)))
                            .restingOn(losses.notesFrom(tailAge(origin))));
        }

        List<Note> unheeded() {
            return Unheeded.notes(
                    study.assumptions().reported(), Unheeded.AVERAGE, Unheeded.FACTORS, Unheeded.BENCHMARK);
        }
    }
}
