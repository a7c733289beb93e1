package dev.reservewatch.actuarial.selected;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.method.BornhuetterFerguson;
import dev.reservewatch.actuarial.method.CapeCod;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.method.ExpectedLoss;
import dev.reservewatch.actuarial.relative.RelativeUnpaid;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The median of six methods that fail in different ways. It has settled choices of its own. Of the booked ultimates it reads only the oldest origin's, for the tail.
 */
final class DefaultBlend {
    static final List<ReservingMethod> PARTS = List.of(
            new ChainLadder(Basis.PAID),
            new ChainLadder(Basis.REPORTED),
            new CapeCod(Basis.PAID),
            new CapeCod(Basis.REPORTED),
            new RelativeUnpaid(3),
            new RelativeUnpaid(4));
    /** An ultimate this little under the paid losses is equal to them. */
    private static final double ROUNDING = 1e-12;

    private final Study study;

    private DefaultBlend(Study given) {
        this.study = given.under(BlendAssumptions.of(given));
    }

    static DefaultBlend of(Study given) {
        return given.once(DefaultBlend.class, () -> new DefaultBlend(given));
    }

    /** The data under the blend's own choices. */
    Study study() {
        return study;
    }

    /** The factors and tail that the parts share on a basis. */
    Outcome<Development> development(Basis basis) {
        return study.development(basis);
    }

    Outcome<Decision> choose(Cohort cohort) {
        return ofYoungBook(cohort)
                .map(Outcome::of)
                .orElseGet(() -> median(cohort))
                .map(decision -> study.rules().temperedSelection()
                        ? notBelowPaid(cohort, notBelowReported(cohort, decision))
                        : decision);
    }

    /** Case reserves are taken down only on the evidence of origins large enough to show it. */
    private Decision notBelowReported(Cohort cohort, Decision decision) {
        Series reported = study.snapshot().triangle(Basis.REPORTED).find(cohort).orElse(null);
        if (!(cohort instanceof Origin origin)
                || reported == null
                || decision.ultimate().amount() >= reported.latest() - ROUNDING * Math.abs(reported.latest())) {
            return decision;
        }
        boolean thin = study.development(Basis.REPORTED)
                .map(made -> showsNothingAt(made, origin.ageAt(reported.latestMonth())))
                .optional()
                .orElse(false);
        return thin
                ? decision.replacedBy(reported.latest())
                        .because(
                                Note.Kind.FALLBACK,
                                "The methods point below the reported losses with no larger or older origin to go by, so the selection is the reported losses.")
                : decision;
    }

    private static boolean showsNothingAt(Development development, int age) {
        Selection selection = development.selection();
        return selection.ratios().isThinAt(age)
                || (age >= selection.tailAge() && development.tail().method() == TailMethod.NONE);
    }

    /** An ultimate under the paid losses is money coming back, which the data must show. */
    private Decision notBelowPaid(Cohort cohort, Decision decision) {
        OptionalDouble paid = study.snapshot().triangle(Basis.PAID).latest(cohort);
        if (paid.isEmpty()
                || decision.ultimate().amount() >= paid.getAsDouble() - ROUNDING * Math.abs(paid.getAsDouble())) {
            return decision;
        }
        Optional<String> evidence = Recoveries.evidence(study.snapshot(), cohort);
        if (evidence.isPresent()) {
            return decision.because(Note.Kind.REMARK, "Unpaid is negative, for recoveries: " + evidence.get());
        }
        double toDate = Math.max(
                paid.getAsDouble(),
                study.snapshot().triangle(Basis.REPORTED).latest(cohort).orElse(paid.getAsDouble()));
        return decision.replacedBy(toDate)
                .because(
                        Note.Kind.FALLBACK,
                        "The methods point below the paid losses and the data shows no recoveries, so the selection is the losses to date.");
    }

    private Outcome<Decision> median(Cohort cohort) {
        List<Decision.Share> answers = Decision.answers(study, PARTS, cohort);
        if (answers.isEmpty()) {
            return expectedLosses(cohort).or(() -> lossesToDate(cohort));
        }
        Optional<Decision> ofTwo = study.rules().temperedSelection() && cohort instanceof Origin origin
                ? byMaturity(origin, answers)
                : Optional.empty();
        if (ofTwo.isPresent()) {
            return Outcome.of(ofTwo.get());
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

    /** Two estimates have no middle. If they are one basis's, chain ladder weighs as much as the origin has developed. */
    private Optional<Decision> byMaturity(Origin origin, List<Decision.Share> answers) {
        List<String> names = answers.stream().map(Decision.Share::method).toList();
        for (Basis basis : Basis.values()) {
            if (names.equals(List.of(new ChainLadder(basis).name(), new CapeCod(basis).name()))) {
                return Optional.of(
                        Decision.blend(origin, Choice.Rule.BY_MATURITY, byMaturity(origin, basis, answers, 1)));
            }
        }
        return Optional.empty();
    }

    private List<Decision.Share> byMaturity(Origin origin, Basis basis, List<Decision.Share> pair, double weight) {
        int age = origin.ageAt(study.snapshot().triangle(basis).row(origin).latestMonth());
        double developed = Math.min(
                1,
                study.development(basis).orThrow().pattern().shareDeveloped(age).orThrow());
        return List.of(pair.get(0).weighing(weight * developed), pair.get(1).weighing(weight * (1 - developed)));
    }

    /** A young book's few losses would pull a median toward its chain ladders. Each basis that has a benchmark counts alike. */
    private Optional<Decision> ofYoungBook(Cohort cohort) {
        Map<Basis, List<Decision.Share>> pairs = new EnumMap<>(Basis.class);
        for (Basis basis : Basis.values()) {
            if (BlendAssumptions.leansWhileYoung(study, basis)) {
                ReservingMethod onPremium = study.assumptions().on(basis).expectedLossRatio() == null
                        ? new CapeCod(basis)
                        : new BornhuetterFerguson(basis);
                pairs.put(basis, Decision.answers(study, List.of(new ChainLadder(basis), onPremium), cohort));
            }
        }
        pairs.values().removeIf(pair -> pair.size() < 2);
        if (pairs.isEmpty() || !(cohort instanceof Origin origin)) {
            return Optional.empty();
        }
        List<Decision.Share> shares = new ArrayList<>();
        pairs.forEach((basis, pair) -> shares.addAll(byMaturity(origin, basis, pair, 1.0 / pairs.size())));
        return Optional.of(Decision.blend(origin, Choice.Rule.BY_MATURITY, shares));
    }

    private Outcome<Decision> expectedLosses(Cohort cohort) {
        ExpectedLoss method = new ExpectedLoss();
        return study.estimate(method, cohort)
                .map(estimate -> Decision.blend(
                                cohort, Choice.Rule.FALLBACK, List.of(new Decision.Share(method.name(), estimate, 1)))
                        .because(
                                Note.Kind.FALLBACK,
                                "No pattern can develop the losses, so the selection is the expected losses."));
    }

    private Outcome<Decision> lossesToDate(Cohort cohort) {
        return study.snapshot()
                .losses(Basis.REPORTED, cohort)
                .or(() -> study.snapshot().losses(Basis.PAID, cohort))
                .map(
                        losses -> Decision.fixed(cohort, Choice.Rule.FALLBACK, losses.latest())
                                .because(
                                        Note.Kind.FALLBACK,
                                        "No method can develop the losses, so the selection is the losses to date, with no IBNR."));
    }
}
