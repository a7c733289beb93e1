package dev.reservewatch.close;

import dev.reservewatch.actuarial.assumptions.Component;
import dev.reservewatch.actuarial.assumptions.ReinsuranceAssumptions;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.close.balance.Side;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * How one segment's amounts count in the whole liability.
 *
 * @param gross 1, 0 or -1: how many times they are in the gross, as {@code ceded} is for the ceded
 * @param cession set where only the share that some treaties cede counts
 */
public record Holding(
        String segment,
        String reservingClass,
        Component component,
        @Nullable String currency,
        int units,
        int gross,
        int ceded,
        double uncollectible,
        @Nullable Cession cession) {
    /**
     * The treaties of a gross segment.
     *
     * @param layer of that segment, if this holding is of one; or else it is of the quota share
     */
    public record Cession(
            String of,
            ReinsuranceAssumptions terms,
            @Nullable String layer) {}

    /** As a close that is not of the whole liability posts any segment. */
    Holding asGrossLosses() {
        return new Holding(segment, reservingClass, Component.LOSS, currency, units, 1, 0, 0, null);
    }

    int times(Side side) {
        return side == Side.GROSS ? gross : ceded;
    }

    /** The segment whose assumptions give its discount and margin. */
    String owner() {
        return cession == null ? segment : cession.of;
    }

    /** Whether it is a class's own losses, whose claims are counted and cost their unallocated expenses. */
    boolean handlesClaims() {
        return gross > 0 && component == Component.LOSS;
    }

    /** The part of a cohort's amount that it stands for, rounded as a booked amount is. */
    BigDecimal share(Cohort cohort, BigDecimal amount, CloseRequest request) {
        return cession == null ? amount : request.round(amount.multiply(cession.terms.share(cession.layer, cohort)));
    }

    Position share(Position whole, CloseRequest request) {
        return whole.map((cohort, amount) -> share(cohort, amount, request));
    }
}
