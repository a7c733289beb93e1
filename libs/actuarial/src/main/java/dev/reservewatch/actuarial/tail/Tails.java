package dev.reservewatch.actuarial.tail;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.DecayCurve;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.prior.LevelFit;
import dev.reservewatch.actuarial.prior.PriorRow;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Estimates one basis's tail by the method that the assumptions name. */
public record Tails(
        Snapshot snapshot,
        Basis basis,
        Selection selection,
        Outcome<DecayCurve> curve,
        Outcome<PriorRow> priorRow,
        TailAssumptions assumptions) {

    /** Each of the two estimates is noisy, and halfway between them tests better than either. */
    private static final double AUTO_WEIGHT = 0.5;

    // A curve that adds more than this a year, so many months into the tail, was fitted to noise.
    private static final double SPENT = 0.01;
    private static final int SPENT_AFTER = 240;

    /** A bound that moves the tail by less than this would not show in the four places of its note. */
    private static final double UNSEEN = 5e-5;

    public Outcome<Tail> estimate() {
        Outcome<Tail> tail = switch (assumptions.method()) {
            case AUTO -> Outcome.of(notingSize(auto()));
            case NONE -> Outcome.of(none());
            case CONSTANT -> inTotal(requireNonNull(assumptions.factor()));
            case BOOKED -> booked().flatMap(factor -> bounded("booked", factor));
            case BONDY -> lastFactor().flatMap(factor -> bounded("Bondy", factor));
            case EXPONENTIAL, INVERSE_POWER -> curve.map(fitted -> along(fitted, assumptions.method()));
            case ALL_PRIOR -> curve.flatMap(fitted -> calibrated(fitted, 1));
        };
        return tail.map(this::notingUnusedOverrides);
    }

    private Tail auto() {
        if (!(curve instanceof Outcome.Made<DecayCurve> fitted)) {
            return none().withNote(Note.fallback("No tail is applied. " + curve.whyDeclined()));
        }
        AgeGrid grid = selection.grid();
        if ((fitted.value().factor(grid.period(selection.tailAge() + SPENT_AFTER)) - 1) * 12 / grid.step() > SPENT) {
            return none().withNote(
                            Note.fallback(
                                    "No tail is applied. The fitted curve barely decays: twenty years on, it still adds over 1% a year."));
        }
        Tail alone = along(fitted.value(), TailMethod.EXPONENTIAL);
        if (!priorRow.isMade()) {
            return alone;
        }
        Outcome<Tail> weighed = calibrated(fitted.value(), AUTO_WEIGHT);
        return weighed.optional()
                .orElseGet(
                        () -> alone.withNote(Note.fallback("The tail is the curve's alone. " + weighed.whyDeclined())));
    }

    private Tail notingSize(Tail tail) {
        double factor =
                tail.pattern().toUltimate(selection.tailAge()).optional().orElse(1.0);
        return factor > 2
                ? tail.withNote(Note.guess("The fitted tail is " + Numbers.rounded(factor, 2)
                        + ", so most of each ultimate is extrapolated."))
                : tail;
    }

    private Outcome<Tail> calibrated(DecayCurve fitted, double weight) {
        double unit = fitted.unitDevelopment(selection.grid().period(selection.tailAge()));
        return priorRow.flatMap(row ->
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
                    "The tail would be " + Numbers.rounded(factor, 3) + ", which cannot project losses.");
        }
        DevelopmentPattern pattern = TailFactors.halving(selection, factor, assumptions.years());
        return Outcome.of(new Tail(assumptions.method(), pattern, null, null, List.of()));
    }

    private Outcome<Double> lastFactor() {
        return Outcome.of(
                selection.size() == 0 ? OptionalDouble.empty() : selection.factor(selection.size() - 1),
                () -> "A Bondy tail repeats the last factor, and there is none.");
    }

    /** The tail that takes the oldest origin, from its latest grid age, to its booked ultimate. */
    private Outcome<Double> booked() {
        Triangle losses = snapshot.triangle(basis);
        Origin oldest = snapshot.origins().isEmpty()
                ? losses.origins().get(0)
                : snapshot.origins().get(0);
        OptionalDouble booked = snapshot.triangle(Measure.BOOKED).latest(oldest);
        if (booked.isEmpty()) {
            return Outcome.declined("A booked tail needs a booked ultimate for " + oldest + ", and there is none.");
        }
        return snapshot.losses(basis, oldest).flatMap(row -> {
            int latest = row.size() - 1;
            while (latest > 0 && !selection.grid().contains(oldest.ageAt(row.month(latest)))) {
                latest--;
            }
            double amount = row.amount(latest);
            return selection
                    .withTail()
                    .toUltimate(oldest.ageAt(row.month(latest)))
                    .flatMap(factor -> Outcome.of(
                            Numbers.finite(booked.getAsDouble() / (amount * factor)),
                            () -> "A booked tail needs " + basis.label() + " losses for " + oldest
                                    + ", and they are zero."));
        });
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
