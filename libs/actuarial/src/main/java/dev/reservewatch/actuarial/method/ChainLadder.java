package dev.reservewatch.actuarial.method;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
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
    private static final Note NO_PAID = Note.remark("With no paid losses yet, chain ladder gives zero.");
    private static final Note NO_REPORTED = Note.remark("With no reported losses yet, chain ladder gives zero.");

    /** The working, by origin. */
    public record Steps(List<Row> origins) implements Working {}

    /** One origin's working. */
    public record Row(
            Origin origin,
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = AMOUNT, label = "Losses to date") double losses,

            @Figure(kind = FACTOR, label = "Factor to ultimate") @Nullable
            Double toUltimate) {}

    @Override
    public String name() {
        return basis.label() + "-chain-ladder";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public boolean followsPaidPattern() {
        return basis == Basis.PAID;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        return study.development(basis).map(development -> project(study.snapshot(), development));
    }

    private Projection project(Snapshot snapshot, Development development) {
        return Projection.of(
                snapshot,
                development::priorUltimate,
                origin -> snapshot.losses(basis, origin).flatMap(losses -> develop(origin, losses, development)),
                () -> steps(snapshot, development.pattern()));
    }

    private static Outcome<Ultimate> develop(Origin origin, Series losses, Development development) {
        int age = origin.ageAt(losses.latestMonth());
        return development
                .pattern()
                .develop(origin, losses)
                .map(amount -> noted(amount, losses.latest(), age, development));
    }

    /** An ultimate that is in proportion to the losses at that age, with the notes that chain ladder's would have. */
    public static Ultimate noted(double ultimate, double losses, int age, Development development) {
        return losses == 0
                ? Ultimate.of(ultimate).noting(development.basis() == Basis.PAID ? NO_PAID : NO_REPORTED)
                : Ultimate.of(ultimate).restingOn(development.notesFrom(age));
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
