package dev.reservewatch.actuarial.paired;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.modelling.PriorRows;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.List;
import java.util.function.Function;

/**
 * Friedland's case outstanding factor, for a book with no history. Case reserves are the share of ultimate that is
 * reported and not paid, so the two patterns turn them into what is unpaid.
 */
public record CaseFactor() implements FurtherMethod {
    /** The working, by origin. */
    public record Steps(List<Row> origins) implements Working {}

    /** One origin's working. */
    public record Row(
            Origin origin,
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = AMOUNT, label = "Case reserves") double caseReserves,

            @Figure(kind = FACTOR, label = "Paid factor to ultimate")
            double paidFactor,

            @Figure(kind = FACTOR, label = "Reported factor to ultimate")
            double reportedFactor,

            @Figure(kind = FACTOR, label = "Unpaid over case reserves")
            double factor) {}

    @Override
    public String name() {
        return "case-factor";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        Snapshot snapshot = study.snapshot();
        return study.development(Basis.PAID)
                .flatMap(paid -> study.development(Basis.REPORTED).map(reported -> {
                    Function<Origin, Outcome<Row>> rows = origin ->
                            Latest.of(snapshot, origin).flatMap(latest -> row(origin, latest, paid, reported));
                    return Projection.of(
                            snapshot,
                            () -> PriorRows.on(study, Basis.REPORTED),
                            origin -> rows.apply(origin)
                                    .map(row -> ultimate(snapshot, row)
                                            .restingOn(paid.notesFrom(row.age))
                                            .restingOn(reported.notesFrom(row.age))),
                            () -> new Steps(Outcome.answers(snapshot.origins(), rows)));
                }));
    }

    private static Outcome<Row> row(Origin origin, Latest latest, Development paid, Development reported) {
        return paid.pattern()
                .toUltimate(latest.age())
                .flatMap(onPaid -> reported.pattern().toUltimate(latest.age()).flatMap(onReported -> {
                    if (onPaid > onReported && onPaid >= 1) {
                        return Outcome.of(new Row(
                                origin,
                                latest.age(),
                                latest.caseReserves(),
                                onPaid,
                                onReported,
                                (1 - 1 / onPaid) / (1 / onReported - 1 / onPaid)));
                    }
                    return (onPaid == 1 && onReported == 1) || latest.caseReserves() == 0
                            ? Outcome.of(new Row(origin, latest.age(), latest.caseReserves(), onPaid, onReported, 1))
                            : Outcome.declined("The paid factor to ultimate at " + latest.age() + " months is "
                                    + Numbers.rounded(onPaid, 4)
                                    + ". It must be at least 1, and above the reported one of "
                                    + Numbers.rounded(onReported, 4) + ".");
                }));
    }

    private static Ultimate ultimate(Snapshot snapshot, Row row) {
        Ultimate ultimate =
                Ultimate.of(snapshot.triangle(Basis.PAID).row(row.origin).latest() + row.caseReserves * row.factor);
        if (row.caseReserves == 0) {
            return row.paidFactor > 1
                    ? ultimate.noting(Note.remark("With no case reserves, the method gives no unpaid."))
                    : ultimate;
        }
        return row.paidFactor > row.reportedFactor
                ? ultimate
                : ultimate.noting(
                        Note.fallback("Both patterns have ended, so the case reserves are taken at face value."));
    }
}
