package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.PremiumBasis;
import dev.reservewatch.actuarial.premium.PremiumReading;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Optional;

/**
 * Notes a guess at what premium means on every figure that rests on it. It reaches far, through pooled loss ratios and
 * the order of a median's parts, so those figures are found by reading the premium the other way.
 */
final class PremiumGuess {
    /** A figure that moves by less than this share of itself has only been rounded otherwise. */
    private static final double ROUNDING = 1e-9;

    private final Study otherwise;
    private final List<Note> onPremium;
    private final Note note;

    private PremiumGuess(Study study, Origin origin, PremiumReading reading) {
        this.otherwise = study.under(study.assumptions()
                .withPremiumBasis(reading.toDate() ? PremiumBasis.WHOLE_ORIGIN : PremiumBasis.EARNED_TO_DATE));
        this.onPremium = study.premiums().notes(origin);
        this.note = Note.guess("It rests on a guess that the premium of " + origin + " is "
                + (reading.toDate() ? "earned to date." : "that of its whole period."));
    }

    /** The guess at the newest origin that needs one. */
    static Optional<PremiumGuess> of(Study study) {
        if (!study.rules().premiumFromHistory()) {
            return Optional.empty();
        }
        return study.premiums().origins().stream()
                .filter(origin -> study.premiums()
                        .reading(origin)
                        .filter(PremiumReading::guessed)
                        .isPresent())
                .reduce((older, newer) -> newer)
                .map(origin -> new PremiumGuess(
                        study, origin, study.premiums().reading(origin).orElseThrow()));
    }

    Projection noted(ReservingMethod method, Projection projection) {
        List<Outcome<Ultimate>> ultimates = projection.cohorts().stream()
                .map(cohort -> projection.of(cohort).map(ultimate -> noted(method, cohort, ultimate)))
                .toList();
        return new Projection(
                projection.cohorts(), ultimates, projection.stdError(), projection.notes(), projection.working());
    }

    private Ultimate noted(ReservingMethod method, Cohort cohort, Ultimate ultimate) {
        boolean same = otherwise
                .ultimate(method, cohort)
                .optional()
                .filter(other -> Math.abs(other - ultimate.amount()) <= ROUNDING * Math.abs(ultimate.amount()))
                .isPresent();
        return same || ultimate.notes().containsAll(onPremium) ? ultimate : ultimate.noting(note);
    }
}
