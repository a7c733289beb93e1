package dev.reservewatch.actuarial.method;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each origin's latest losses times the factor to ultimate at its age. */
public record ChainLadder(Basis basis) implements ReservingMethod {

    /** The working, by origin. */
    public record Steps(List<Row> origins) implements Working {}

    /** One origin's working. */
    public record Row(
            Origin origin, int age, double losses, @Nullable Double toUltimate) {}

    @Override
    public String name() {
        return basis.label() + "-chain-ladder";
    }

    @Override
    public boolean followsPaidPattern() {
        return basis == Basis.PAID;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        Snapshot snapshot = study.snapshot();
        return study.development(basis)
                .map(development -> Projection.of(
                        snapshot,
                        development::priorUltimate,
                        origin ->
                                snapshot.losses(basis, origin).flatMap(losses -> develop(origin, losses, development)),
                        development.notes(),
                        () -> steps(snapshot, development.pattern())));
    }

    private Outcome<Ultimate> develop(Origin origin, Series losses, Development development) {
        return development
                .pattern()
                .develop(origin, losses)
                .map(amount -> Ultimate.of(amount)
                        .withNote(
                                losses.latest() == 0
                                        ? "With no " + basis.label() + " losses yet, chain ladder gives zero."
                                        : ""));
    }

    private Steps steps(Snapshot snapshot, DevelopmentPattern pattern) {
        List<Row> rows = new ArrayList<>();
        for (Origin origin : snapshot.origins()) {
            snapshot.triangle(basis).find(origin).ifPresent(losses -> {
                int age = origin.ageAt(losses.latestMonth());
                rows.add(new Row(
                        origin,
                        age,
                        losses.latest(),
                        pattern.toUltimate(age).optional().orElse(null)));
            });
        }
        return new Steps(rows);
    }
}
