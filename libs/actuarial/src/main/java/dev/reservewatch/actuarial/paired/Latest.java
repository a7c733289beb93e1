package dev.reservewatch.actuarial.paired;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;

/** An origin's latest losses on both bases. */
record Latest(int age, double paid, double reported) {
    static Outcome<Latest> of(Snapshot snapshot, Origin origin) {
        return snapshot.losses(Basis.PAID, origin)
                .flatMap(paid -> snapshot.losses(Basis.REPORTED, origin)
                        .flatMap(reported -> paid.latestMonth() == reported.latestMonth()
                                ? Outcome.of(
                                        new Latest(origin.ageAt(paid.latestMonth()), paid.latest(), reported.latest()))
                                : Outcome.declined(
                                        "The paid and the reported losses were last valued on different dates.")));
    }

    double caseReserves() {
        return reported - paid;
    }
}
