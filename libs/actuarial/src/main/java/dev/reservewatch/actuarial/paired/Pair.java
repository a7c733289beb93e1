package dev.reservewatch.actuarial.paired;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.modelling.Ladder;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;

/** The paid and the reported triangle, on one set of ages. */
record Pair(Snapshot snapshot, Ladder paid, Ladder reported) {
    /** An origin's losses on both bases, at the first grid age that it has not passed. */
    record Start(Ladder.Way way, double paid, double reported) {}

    static Outcome<Pair> of(Study study) {
        return Ladder.of(study, Basis.PAID)
                .flatMap(paid -> Ladder.of(study, Basis.REPORTED)
                        .flatMap(reported -> paid.grid().equals(reported.grid())
                                ? Outcome.of(new Pair(study.snapshot(), paid.within(reported), reported.within(paid)))
                                : Outcome.declined(
                                        "The paid and the reported losses are not measured at the same ages.")));
    }

    Ladder on(Basis basis) {
        return basis == Basis.PAID ? paid : reported;
    }

    AgeGrid grid() {
        return paid.grid();
    }

    int steps() {
        return paid.columns().size();
    }

    Outcome<Start> start(Origin origin) {
        return Latest.of(snapshot, origin).flatMap(latest -> {
            Ladder.Way way = paid.from(latest.age());
            return paid.atNextAge(way, latest.paid())
                    .flatMap(nextPaid -> reported.atNextAge(way, latest.reported())
                            .map(nextReported -> new Start(way, nextPaid, nextReported)));
        });
    }
}
