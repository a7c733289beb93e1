package dev.reservewatch.actuarial.assumptions;

import dev.reservewatch.actuarial.triangle.Basis;

/**
 * Every choice that a run depends on.
 *
 * @param seed of every random draw
 */
public record Assumptions(
        BasisAssumptions paid,
        BasisAssumptions reported,
        RelativeUnpaidAssumptions relativeUnpaid,
        SelectedAssumptions selected,
        PremiumBasis premiumBasis,
        long seed) {
    public static final Assumptions DEFAULT = of(BasisAssumptions.DEFAULT);

    /** The same choices on both bases. */
    public static Assumptions of(BasisAssumptions both) {
        return new Assumptions(
                both, both, RelativeUnpaidAssumptions.DEFAULT, SelectedAssumptions.DEFAULT, PremiumBasis.AUTO, 1);
    }

    public BasisAssumptions on(Basis basis) {
        return basis == Basis.PAID ? paid : reported;
    }

    public Assumptions with(Basis basis, BasisAssumptions other) {
        return new Assumptions(
                basis == Basis.PAID ? other : paid,
                basis == Basis.REPORTED ? other : reported,
                relativeUnpaid,
                selected,
                premiumBasis,
                seed);
    }
}
