package dev.reservewatch.actuarial.tail;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.DecayCurve;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.prior.LevelFit;
import dev.reservewatch.actuarial.prior.PriorRow;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Estimates a triangle's tail by the method that the assumptions name. */
public record Tails(
        Selection selection,
        Outcome<DecayCurve> curve,
        TailEvidence evidence,
        TailAssumptions assumptions,
        Rules rules) {

    /** Each of the two estimates is noisy, and halfway between them tests better than either. */
    private static final double AUTO_WEIGHT = 0.5;

    // A curve that adds more than this a year, so many months into the tail, was fitted to noise.
    private static final double SPENT = 0.01;
    private static final int SPENT_AFTER = 240;

    // From this age, with no prior row and a tail this slight, the curve through the factors is tail enough.
    private static final int MATURE = 120;
    private static final double SLIGHT = 1.05;

    /** Under this age, a triangle has too few years to test a curve. */
    static final int YOUNG = 48;

    private static final Note TOO_YOUNG = Note.guess(
            "The book is too young to show its own tail, which may be far longer. Give a tail or a pattern.");
    private static final Note UNREVIEWED = Note.fallback(
            "The prior row's case reserves stand still while it pays, so its reported losses are no evidence of the tail.");

    /** A tail above this is pointed out. */
    private static final double LARGE = 1.5;

    /** A bound that moves the tail by less than this would not show in the four places of its note. */
    private static final double UNSEEN = 5e-5;

    public Outcome<Tail> estimate() {
        return BenchmarkTail.of(selection, evidence, assumptions)
                .map(benchmark -> benchmark.blend(this::own))
                .orElseGet(this::own);
    }

    private Outcome<Tail> own() {
        Outcome<Tail> tail = switch (assumptions.method()) {
            case AUTO -> withinBounds(auto());
            case NONE -> Outcome.of(none());
            case CONSTANT -> inTotal(requireNonNull(assumptions.factor()));
            case BOOKED -> evidence.bookedTail(selection).flatMap(factor -> bounded("booked", factor));
            case BONDY -> Bondy.factor(selection, rules).flatMap(factor -> bounded("Bondy", factor));
            case EXPONENTIAL, INVERSE_POWER -> curve.map(fitted -> along(fitted, assumptions.method()));
            case ALL_PRIOR -> curve.flatMap(fitted -> calibrated(fitted, 1));
        };
        return tail.map(this::notingUnusedOverrides);
    }

    private Tail auto() {
        if (!rules.tailByEvidence() || evidence.losses().isEmpty()) {
            return byFactors();
        }
        Triangle losses = evidence.losses().orElseThrow();
        if (evidence.priorRow().map(PriorRow::onlyEchoesPayments).optional().orElse(false)) {
            return new Tails(selection, curve, TailEvidence.NONE, assumptions, rules)
                    .weighed(losses, true)
                    .withNote(UNREVIEWED);
        }
        return weighed(losses, evidence.priorRow().isMade());
    }

    private Tail weighed(Triangle losses, boolean hasRow) {
        Tail simple = byFactors();
        boolean muchIsLeft = selection.tailAge() < MATURE || factor(simple) > SLIGHT;
        if (!assumptions.factors().isEmpty()
                || !(hasRow || muchIsLeft || selection.ratios().isTempered())) {
            return simple;
        }
        Tail tail = WeighedTail.of(selection, simple, losses, evidence.priorRow(), assumptions, curve.isMade())
                .orElse(simple);
        return selection.tailAge() < YOUNG && !hasRow ? tail.withNote(TOO_YOUNG) : tail;
    }

    private double factor(Tail tail) {
        return tail.pattern().toUltimate(selection.tailAge()).optional().orElse(1.0);
    }

    /** The curve through the factors, at a level halfway to the one that explains the prior row. */
    private Tail byFactors() {
        if (!(curve instanceof Outcome.Made<DecayCurve> fitted)) {
            return none().withNote(Note.fallback("No tail is applied. " + curve.whyDeclined()));
        }
        AgeGrid grid = selection.grid();
        double late = fitted.value().factor(grid.period(selection.tailAge() + SPENT_AFTER)) - 1;
        if (Math.abs(late) * 12 / grid.step() > SPENT) {
            return none().withNote(Note.fallback(
                    "No tail is applied. The fitted curve barely decays: twenty years on, it still "
                            + (late > 0 ? "adds" : "takes off") + " over 1% a year."));
        }
        Tail alone = along(fitted.value(), TailMethod.EXPONENTIAL);
        if (!evidence.priorRow().isMade()) {
            return alone;
        }
        Outcome<Tail> weighed = calibrated(fitted.value(), AUTO_WEIGHT);
        return weighed.optional()
                .orElseGet(
                        () -> alone.withNote(Note.fallback("The tail is the curve's alone. " + weighed.whyDeclined())));
    }

    private Outcome<Tail> withinBounds(Tail tail) {
        double factor = factor(tail);
        return rules.tailByEvidence() && assumptions.bounded(factor) != factor
                ? bounded("fitted", factor)
                : Outcome.of(notingSize(tail, factor));
    }

    private static Tail notingSize(Tail tail, double factor) {
        return factor > LARGE
                ? tail.withNote(Note.guess("The fitted tail is " + Numbers.rounded(factor, 2) + ", so "
                        + Numbers.percent(1 - 1 / factor) + " of the pattern is extrapolated."))
                : tail;
    }

    private Outcome<Tail> calibrated(DecayCurve fitted, double weight) {
        double unit = fitted.unitDevelopment(selection.grid().period(selection.tailAge()));
        return evidence.priorRow()
                .flatMap(row ->
                        LevelFit.fit(row, first -> patternAlong(fitted.withLevel(first / unit)), fitted.level() * unit))
                .map(first -> {
                    DecayCurve byRow = fitted.withLevel(first / unit);
                    DecayCurve used = fitted.withLevel(weight * byRow.level() + (1 - weight) * fitted.level());
                    Tail.Calibration calibration = new Tail.Calibration(total(fitted), total(byRow), weight);
                    return new Tail(assumptions.method(), patternAlong(used), used, calibration, List.of());
                });
    }

    private @Nullable Double total(DecayCurve along) {
        return patternAlong(along).toUltimate(selection.tailAge()).optional().orElse(null);
    }

    private Tail along(DecayCurve fitted, TailMethod method) {
        return new Tail(method, patternAlong(fitted), fitted, null, List.of());
    }

    private DevelopmentPattern patternAlong(DecayCurve along) {
        return TailFactors.alongCurve(selection, along, assumptions.years(), assumptions.factors());
    }

    private Tail none() {
        return new Tail(TailMethod.NONE, selection.withTail(), null, null, List.of());
    }

    private Outcome<Tail> bounded(String name, double factor) {
        double held = assumptions.bounded(factor);
        if (Math.abs(held - factor) < UNSEEN) {
            return inTotal(held);
        }
        Note cap = Note.cap("The " + name + " tail of " + Numbers.rounded(factor, 4) + " is held at "
                + Numbers.rounded(held, 4) + ".");
        return inTotal(held).map(tail -> tail.withNote(cap));
    }

    private Outcome<Tail> inTotal(double factor) {
        if (factor <= 0) {
            return Outcome.declined(
                    "The tail would be " + Numbers.rounded(factor, 3) + ", and only one above zero can project.");
        }
        DevelopmentPattern pattern = TailFactors.halving(selection, factor, assumptions.years());
        return Outcome.of(new Tail(assumptions.method(), pattern, null, null, List.of()));
    }

    private Tail notingUnusedOverrides(Tail tail) {
        List<String> unused = assumptions.factors().keySet().stream()
                .filter(age -> tail.curve() == null
                        || !selection.grid().contains(age)
                        || age < selection.tailAge()
                        || age >= tail.pattern().endAge())
                .map(String::valueOf)
                .toList();
        return unused.isEmpty()
                ? tail
                : tail.withNote(Note.remark("The tail factors given for " + String.join(", ", unused)
                        + " months are not used. Give them for a tail that follows a curve, at ages that it covers."));
    }
}
