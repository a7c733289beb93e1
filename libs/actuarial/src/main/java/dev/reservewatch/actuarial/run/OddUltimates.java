package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Remarks on an ultimate that follows from its method, but that no reader should take as it stands. */
final class OddUltimates {
    private static final double NEGATIVE_MULTIPLE = 2;
    private static final double LARGE_MULTIPLE = 5;
    private static final Note NEGATIVE =
            Note.remark("The ultimate is negative, and over twice the size of the losses to date.");
    private static final Note LARGE =
            Note.remark("The ultimate is over five times both the premium and the losses to date.");

    private final Study study;
    private final Map<Cohort, Bounds> bounds = new HashMap<>();

    private record Bounds(double least, double most) {}

    OddUltimates(Study study) {
        this.study = study;
    }

    Projection noted(Projection projection) {
        if (!study.rules().temperedSelection()) {
            return projection;
        }
        List<Outcome<Ultimate>> ultimates = new ArrayList<>(projection.ultimates());
        for (int i = 0; i < ultimates.size(); i++) {
            if (projection.cohorts().get(i) instanceof Origin origin
                    && ultimates.get(i) instanceof Outcome.Made<Ultimate> made) {
                Bounds usual = bounds.computeIfAbsent(origin, added -> boundsOf(origin));
                double amount = made.value().amount();
                if (amount < usual.least || amount > usual.most) {
                    ultimates.set(i, Outcome.of(made.value().noting(amount < 0 ? NEGATIVE : LARGE)));
                }
            }
        }
        return new Projection(
                projection.cohorts(), ultimates, projection.stdError(), projection.notes(), projection.working());
    }

    private Bounds boundsOf(Origin origin) {
        double losses = Math.max(size(Basis.PAID, origin), size(Basis.REPORTED, origin));
        double premium = study.premiums().of(origin).orElse(0);
        return new Bounds(
                -NEGATIVE_MULTIPLE * losses,
                premium > 0 ? LARGE_MULTIPLE * Math.max(premium, losses) : Double.POSITIVE_INFINITY);
    }

    private double size(Basis basis, Origin origin) {
        return Math.abs(study.snapshot().triangle(basis).latest(origin).orElse(0));
    }
}
