package dev.reservewatch.actuarial.selected;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.CapeCodAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.method.CapeCod;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.method.ExpectedLoss;
import dev.reservewatch.actuarial.relative.RelativeUnpaid;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The median of six methods that fail in different ways. It has settled choices of its own, which yield to any that the
 * assumptions make. Of the booked ultimates it reads only the oldest origin's, for the tail.
 */
final class DefaultBlend {
    static final String NOTE =
            "The parts of a median can differ from the methods of the same name. Where the assumptions are"
                    + " silent, they use five years of link ratios, a Cape Cod decay of 0.75 and, with no prior row, the booked"
                    + " tail held within 1 to 1.3.";

    private static final List<ReservingMethod> PARTS = List.of(
            new ChainLadder(Basis.PAID),
            new ChainLadder(Basis.REPORTED),
            new CapeCod(Basis.PAID),
            new CapeCod(Basis.REPORTED),
            new RelativeUnpaid(3),
            new RelativeUnpaid(4));
    private static final int PERIODS = 5;
    private static final double DECAY = 0.75;
    private static final double LARGEST_TAIL = 1.3;

    private final Study study;

    DefaultBlend(Study given) {
        Assumptions assumptions = given.assumptions();
        for (Basis basis : Basis.values()) {
            assumptions = assumptions.with(basis, settled(given, basis));
        }
        this.study = given.under(assumptions);
    }

    private static BasisAssumptions settled(Study given, Basis basis) {
        BasisAssumptions own = given.assumptions().on(basis);
        DevelopmentAssumptions development = own.development();
        int step = given.development(basis)
                .map(made -> made.pattern().grid().step())
                .optional()
                .orElse(12);
        int ratiosInYear = given.snapshot().origins().stream()
                .findFirst()
                .map(origin -> 12 / Math.max(step, origin.months()))
                .orElse(1);
        BasisAssumptions settled = own.withDevelopment(development.withAveraging(new FactorChoice.Averaged(
                        development.average(),
                        requireNonNullElse(development.periods(), PERIODS * ratiosInYear),
                        development.excludeHighLow())))
                .withCapeCod(new CapeCodAssumptions(
                        requireNonNullElse(own.capeCod().decay(), DECAY),
                        own.capeCod().trend()));
        // A prior row is evidence of the tail that owes nothing to the books.
        if (!own.tail().equals(TailAssumptions.DEFAULT)
                || given.snapshot().prior().isPresent()) {
            return settled;
        }
        BasisAssumptions booked =
                settled.withTail(TailAssumptions.of(TailMethod.BOOKED).withBounds(1, LARGEST_TAIL));
        return given.under(given.assumptions().with(basis, booked))
                        .development(basis)
                        .isMade()
                ? booked
                : settled;
    }

    Outcome<Decision> choose(Cohort cohort) {
        List<Decision.Share> answers = Decision.answers(study, PARTS, cohort);
        if (answers.isEmpty()) {
            return expectedLosses(cohort).or(() -> lossesToDate(cohort));
        }
        List<Decision.Share> ranked = new ArrayList<>(answers);
        ranked.sort(Comparator.comparingDouble(share -> share.estimate().amount()));
        List<Decision.Share> middle = ranked.subList((ranked.size() - 1) / 2, ranked.size() / 2 + 1);
        return Outcome.of(Decision.blend(
                cohort,
                Choice.Rule.MEDIAN,
                answers.stream()
                        .map(share -> middle.contains(share) ? share.weighing(1.0 / middle.size()) : share)
                        .toList()));
    }

    private Outcome<Decision> expectedLosses(Cohort cohort) {
        ExpectedLoss method = new ExpectedLoss();
        return study.estimate(method, cohort)
                .map(estimate -> Decision.blend(
                                cohort, Choice.Rule.FALLBACK, List.of(new Decision.Share(method.name(), estimate, 1)))
                        .because(Note.Kind.FALLBACK, "No pattern can develop it, so it is its expected losses."));
    }

    private Outcome<Decision> lossesToDate(Cohort cohort) {
        return study.snapshot()
                .losses(Basis.REPORTED, cohort)
                .or(() -> study.snapshot().losses(Basis.PAID, cohort))
                .map(losses -> Decision.fixed(cohort, Choice.Rule.FALLBACK, losses.latest())
                        .because(
                                Note.Kind.FALLBACK,
                                "No method can develop it, so it stands at its losses to date, with no IBNR."));
    }
}
