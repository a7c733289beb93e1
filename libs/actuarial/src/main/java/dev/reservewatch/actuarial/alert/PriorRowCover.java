package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.Optional;

/**
 * What the prior row holds, against what it is expected to pay.
 *
 * @param ibnr what it is still expected to report: zero if that is negative, or there is no reported pattern
 * @param toPay its unpaid on the paid basis
 */
public record PriorRowCover(double paid, double reported, double ibnr, double toPay) {
    public static Optional<PriorRowCover> of(Study study) {
        Series paid = row(study.snapshot(), Basis.PAID).orElse(null);
        Series reported = row(study.snapshot(), Basis.REPORTED).orElse(null);
        if (paid == null || reported == null || paid.latestMonth() != reported.latestMonth()) {
            return Optional.empty();
        }
        return study.development(Basis.PAID)
                .flatMap(Development::priorUltimate)
                .map(onPaid -> new PriorRowCover(
                        paid.latest(), reported.latest(), toReport(study, reported), onPaid.amount() - paid.latest()))
                .optional();
    }

    private static Optional<Series> row(Snapshot snapshot, Basis basis) {
        return snapshot.prior().flatMap(snapshot.triangle(basis)::find);
    }

    private static double toReport(Study study, Series reported) {
        return study.development(Basis.REPORTED)
                .flatMap(development -> study.priorUltimate())
                .map(ultimate -> Math.max(0, ultimate.amount() - reported.latest()))
                .optional()
                .orElse(0.0);
    }

    public double caseReserves() {
        return reported - paid;
    }

    /** By how much the payments to come exceed the case reserves. */
    public double shortfall() {
        return toPay - caseReserves();
    }
}
