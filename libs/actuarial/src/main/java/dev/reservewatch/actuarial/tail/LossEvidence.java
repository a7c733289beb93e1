package dev.reservewatch.actuarial.tail;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.prior.PriorRow;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a segment's books and its prior row say of the tail on one basis. */
public record LossEvidence(Snapshot snapshot, Basis basis, Outcome<PriorRow> priorRow) implements TailEvidence {
    @Override
    public Optional<Triangle> losses() {
        boolean areLosses = basis == Basis.PAID || snapshot.viewed() == Measure.REPORTED;
        return areLosses ? Optional.of(snapshot.triangle(basis)) : Optional.empty();
    }

    /** The tail that takes the oldest origin, from its latest grid age, to its booked ultimate. */
    @Override
    public Outcome<Double> bookedTail(Selection selection) {
        Triangle losses = snapshot.triangle(basis);
        Origin oldest = snapshot.origins().isEmpty()
                ? losses.origins().get(0)
                : snapshot.origins().get(0);
        OptionalDouble booked = snapshot.triangle(Measure.BOOKED).latest(oldest);
        if (booked.isEmpty()) {
            return Outcome.declined("A booked tail needs a booked ultimate for " + oldest + ", and there is none.");
        }
        return snapshot.losses(basis, oldest)
                .flatMap(row -> beforeTail(oldest, row, selection))
                .flatMap(developed -> Outcome.of(
                        Numbers.finite(booked.getAsDouble() / developed),
                        () -> "A booked tail needs " + basis.label() + " losses for " + oldest
                                + ", and they are zero."));
    }

    private static Outcome<Double> beforeTail(Origin origin, Series row, Selection selection) {
        int latest = row.size() - 1;
        while (latest > 0 && !selection.grid().contains(origin.ageAt(row.month(latest)))) {
            latest--;
        }
        double amount = row.amount(latest);
        return selection.withTail().toUltimate(origin.ageAt(row.month(latest))).map(factor -> amount * factor);
    }
}
