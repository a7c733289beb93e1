package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;

/** The part of a whole origin's ultimate that belongs to the claims which have occurred by the valuation. */
public final class EarnedPart {
    private static final Note NO_PATTERN =
            Note.fallback("No pattern divides what is still to emerge, so the earned part is in proportion.");

    /** With less of the earned share than this still to emerge, working back would magnify it. */
    private static final double LEAST_SLOPE = 0.1;

    private EarnedPart() {}

    /** The amount of {@link #estimate}. */
    public static double of(Study study, Basis basis, Cohort cohort, double ultimate) {
        return estimate(study, basis, cohort, ultimate).amount();
    }

    /**
     * All that has emerged, and of the rest the share that is earned but undeveloped. It is exact for chain ladder and
     * for Bornhuetter-Ferguson.
     */
    public static Ultimate estimate(Study study, Basis basis, Cohort cohort, double ultimate) {
        int month = study.snapshot().month();
        if (!(cohort instanceof Origin origin) || origin.lastMonth() <= month) {
            return Ultimate.of(ultimate);
        }
        boolean refined = study.rules().earnedReserve();
        double earned = share(study, origin);
        Series row = study.snapshot().triangle(basis).find(origin).orElse(null);
        if (refined && row == null && basis == Basis.REPORTED) {
            return estimate(study, Basis.PAID, origin, ultimate);
        }
        double losses = row == null ? 0 : row.latest();
        int age = origin.ageAt(refined && row != null ? row.latestMonth() : month);
        Outcome<Double> developed =
                study.development(basis).flatMap(made -> made.pattern().shareDeveloped(age));
        // Losses that run far ahead of the earned share leave so little to emerge that dividing it would magnify it.
        double most = refined ? (1 + earned) / 2 : 1;
        if (developed instanceof Outcome.Made<Double> share && share.value() < most) {
            return Ultimate.of(losses + (ultimate - losses) * (earned - share.value()) / (1 - share.value()));
        }
        double inProportion = earned * ultimate;
        return Ultimate.of(
                        refined && seesOriginEnd(study, basis, origin) ? inProportion : Math.max(losses, inProportion))
                .noting(NO_PATTERN);
    }

    /** The whole period's ultimate that has this earned part. Where the pattern cannot say, it is in proportion. */
    public static double whole(Study study, Origin origin, double earnedPart) {
        double inProportion = earnedPart / share(study, origin);
        double reached = of(study, study.leadingBasis(), origin, inProportion);
        double step = Math.abs(inProportion) + 1;
        double slope = (of(study, study.leadingBasis(), origin, inProportion + step) - reached) / step;
        return slope > LEAST_SLOPE * share(study, origin)
                ? inProportion + (earnedPart - reached) / slope
                : inProportion;
    }

    /** A pattern that stops before an origin has ended takes the losses so far for the whole period's. */
    private static boolean seesOriginEnd(Study study, Basis basis, Origin origin) {
        return study.development(basis)
                .map(made -> made.selection().tailAge() >= origin.months())
                .optional()
                .orElse(false);
    }

    /** The share of an origin's exposure that has passed by the valuation. */
    public static double share(Study study, Origin origin) {
        return study.premiums().earnedShare(origin, study.snapshot().month());
    }
}
