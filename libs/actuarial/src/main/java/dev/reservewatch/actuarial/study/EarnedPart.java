package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;

/** The part of a whole origin's ultimate that belongs to the claims which have occurred by the valuation. */
public final class EarnedPart {
    private EarnedPart() {}

    /** All that has emerged, and of the rest the share that is earned but undeveloped. It is exact for chain ladder and for Bornhuetter-Ferguson. */
    public static double of(Study study, Basis basis, Cohort cohort, double ultimate) {
        if (!(cohort instanceof Origin origin)
                || origin.lastMonth() <= study.snapshot().month()) {
            return ultimate;
        }
        double earned = (double) origin.ageAt(study.snapshot().month()) / origin.months();
        double losses = study.snapshot().triangle(basis).latest(origin).orElse(0);
        return study.development(basis)
                .flatMap(development -> development
                        .pattern()
                        .shareDeveloped(origin.ageAt(study.snapshot().month())))
                .optional()
                .filter(share -> share < 1)
                .map(share -> losses + (ultimate - losses) * (earned - share) / (1 - share))
                .orElse(Math.max(losses, earned * ultimate));
    }
}
