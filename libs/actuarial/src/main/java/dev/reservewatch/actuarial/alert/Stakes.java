package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.run.EarnedIndications;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.study.EarnedPart;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.List;
import java.util.Optional;

/** The amounts by which findings are ranked. Months that have not happened put nothing at stake. */
final class Stakes {
    private Stakes() {}

    /** The size against which a finding is material: the selected unpaid, or the IBNR where nothing is paid. */
    static double reserve(Study study) {
        return Math.abs(study.snapshot().cohorts().stream()
                .mapToDouble(cohort -> reserve(study, cohort))
                .sum());
    }

    static double reserve(Study study, Cohort cohort) {
        Snapshot snapshot = study.snapshot();
        return study.ultimate(Methods.SELECTED, cohort)
                .map(ultimate -> earnedShare(study, cohort) < 1
                        ? earnedSelection(study, cohort).orElse(ultimate)
                        : ultimate)
                .flatMap(ultimate -> snapshot.losses(Basis.PAID, cohort)
                        .or(() -> snapshot.losses(Basis.REPORTED, cohort))
                        .map(losses -> ultimate - losses.latest()))
                .optional()
                .orElse(0.0);
    }

    /** As the book reports it. */
    private static Optional<Double> earnedSelection(Study study, Cohort cohort) {
        Indication whole = Run.of(study, List.of(Methods.SELECTED)).indication(Selected.NAME);
        return EarnedIndications.of(study, whole).lines().stream()
                .filter(line -> line.origin().equals(cohort.label()))
                .findFirst()
                .map(Line::ultimate);
    }

    static Outcome<Double> chainLadder(Study study, Basis basis, Origin origin) {
        return study.ultimate(new ChainLadder(basis), origin)
                .map(ultimate ->
                        study.rules().earnedReserve() ? EarnedPart.of(study, basis, origin, ultimate) : ultimate);
    }

    /** The earned part of a chain ladder ultimate, and so of any change in one, as a share of the whole. */
    static double earnedShare(Study study, Cohort cohort) {
        return study.rules().earnedReserve() && cohort instanceof Origin origin ? EarnedPart.share(study, origin) : 1;
    }
}
