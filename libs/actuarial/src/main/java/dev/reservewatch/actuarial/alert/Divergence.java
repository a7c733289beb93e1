package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Optional;

/** How far apart the two chain ladders stand, and what the latest movements on each basis did to that. */
public record Divergence(List<Row> origins, Surprise paid, Surprise reported) {
    /** The earned part of one origin's ultimate by each chain ladder. */
    public record Row(Origin origin, double onPaid, double onReported) {
        public double gap() {
            return onPaid - onReported;
        }
    }

    public static Optional<Divergence> of(Study study) {
        return Surprise.of(study, Basis.PAID)
                .flatMap(paid -> Surprise.of(study, Basis.REPORTED).flatMap(reported -> of(study, paid, reported)));
    }

    static Optional<Divergence> of(Study study, Surprise paid, Surprise reported) {
        return Outcome.all(study.snapshot().origins(), origin -> row(study, origin))
                .optional()
                .filter(rows -> paid.hasTotal() && reported.hasTotal())
                .map(rows -> new Divergence(rows, paid, reported));
    }

    private static Outcome<Row> row(Study study, Origin origin) {
        return Stakes.chainLadder(study, Basis.PAID, origin)
                .flatMap(onPaid -> Stakes.chainLadder(study, Basis.REPORTED, origin)
                        .map(onReported -> new Row(origin, onPaid, onReported)));
    }

    /** Paid less reported. */
    public double gap() {
        return origins.stream().mapToDouble(Row::gap).sum();
    }

    /** What the differences from expected added to the gap, before any factor was fitted again. */
    public double widening() {
        return paid.effect() - reported.effect();
    }

    /** Of a widening this large in its own direction. */
    double chance() {
        return paid.effectSpread().plus(reported.effectSpread()).chance(widening());
    }
}
