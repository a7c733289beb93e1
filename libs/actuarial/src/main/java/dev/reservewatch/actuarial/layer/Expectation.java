package dev.reservewatch.actuarial.layer;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.development.Quantity;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Set;

/** What an origin can expect of a measure, by Cape Cod on the other origins, where its own amount says nothing yet. */
final class Expectation {

    /** These depend on the terms, so only origins with the same terms can be compared. */
    private static final Set<Measure> BY_TERMS =
            Set.of(Measure.REPORTED, Measure.LIMITED_TO_ATTACHMENT, Measure.LIMITED_TO_EXHAUSTION);

    /** What shows how large an origin is, best first. */
    private enum Size {
        PREMIUM("in proportion to premium"),
        EXPOSURE("in proportion to exposure"),
        GROUND_UP("in proportion to ground-up losses"),
        EQUAL("taking all to be of one size");

        private final String wording;

        Size(String wording) {
            this.wording = wording;
        }
    }

    private final LayerStudy layer;
    private final Measure measure;
    private final Origin origin;

    Expectation(LayerStudy layer, Measure measure, Origin origin) {
        this.layer = layer;
        this.measure = measure;
        this.origin = origin;
    }

    /** The amount so far, plus the part of the expected ultimate that is still to be reported. */
    Outcome<Ultimate> added(double amount, double shareReported) {
        String name = measure == Measure.REPORTED
                ? "losses in the layer"
                : Quantity.of(measure).name();
        for (Size size : Size.values()) {
            double expected = rate(size) * size(size, origin) * prices(origin);
            if (expected >= 0 && Double.isFinite(expected)) {
                Note note = Note.fallback(
                        "It has no " + name + " to develop yet, so it takes the unreported part of an expected "
                                + Numbers.rounded(expected, measure == Measure.LARGE_COUNT ? 2 : 0)
                                + ", from the other origins, " + size.wording + ".");
                return Outcome.of(Ultimate.of(amount + expected * (1 - shareReported))
                        .noting(note)
                        .noting(size == Size.PREMIUM ? layer.study().premiums().notes(origin) : List.of()));
            }
        }
        return Outcome.declined(
                "It has no " + name + " to develop yet, and no like origin has any to show what to expect.");
    }

    /** The other origins' amounts over the size that they have used up; NaN if they have none. */
    private double rate(Size size) {
        double amounts = 0;
        double usedUp = 0;
        for (Origin other : layer.study().snapshot().origins()) {
            double volume = size(size, other);
            if (volume > 0
                    && isLike(other)
                    && layer.emerged(measure, other) instanceof Outcome.Made<LayerStudy.Emerged> made) {
                amounts += made.value().amount() / prices(other);
                usedUp += volume * made.value().share();
            }
        }
        return amounts > 0 ? amounts / usedUp : Double.NaN;
    }

    private boolean isLike(Origin other) {
        LayerAssumptions.Terms own = layer.cover().terms(origin);
        LayerAssumptions.Terms theirs = layer.cover().terms(other);
        return !other.equals(origin)
                && (!BY_TERMS.contains(measure)
                        || (own.attachment().equals(theirs.attachment())
                                && own.limit().equals(theirs.limit())));
    }

    /** At the anchor's prices; NaN if it is not known. */
    private double size(Size size, Origin of) {
        return switch (size) {
            case PREMIUM ->
                layer.study().premiums().of(of).orElse(Double.NaN)
                        / layer.cover().level(of);
            case EXPOSURE ->
                layer.study().snapshot().triangle(Measure.EXPOSURE).latest(of).orElse(Double.NaN);
            case GROUND_UP -> groundUp(of) / layer.cover().level(of);
            case EQUAL -> 1;
        };
    }

    private double groundUp(Origin of) {
        return layer.emerged(Measure.GROUND_UP, of)
                .optional()
                .filter(whole -> whole.amount() > 0 && whole.share() > 0)
                .map(whole -> whole.amount() / whole.share())
                .orElse(Double.NaN);
    }

    /** Claims are counted over a detrended limit, so a count has no prices. */
    private double prices(Origin of) {
        return measure == Measure.LARGE_COUNT ? 1 : layer.cover().level(of);
    }
}
