package dev.reservewatch.actuarial.assumptions;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a run raises an alert.
 *
 * @param significance how rare a movement must be, by the segment's own volatility
 * @param materiality the least money at stake, as a share of the reserve
 * @param minimum the least money at stake, as an amount
 * @param dueAfterDays how long after its date a diagonal is overdue; by default 45, and never for a history loaded years later
 * @param disabled rules that raise nothing
 */
public record AlertAssumptions(
        double significance,
        double materiality,
        double minimum,
        @Nullable Integer dueAfterDays,
        List<Rule> disabled) {
    public static final AlertAssumptions DEFAULT = new AlertAssumptions(0.01, 0.01, 0, null, List.of());

    /** Each kind of alert. */
    public enum Rule {
        EMERGENCE,
        CALENDAR_SHOCK,
        CREEP,
        DIVERGENCE,
        BOOKED_OUTSIDE_RANGE,
        BOOKED_PERSISTENTLY_LOW,
        TAIL_CHECK,
        PRIOR_CASE_SHORT,
        RESTATED,
        INCOMPLETE,
        OVERDUE,
        BOOKED_SHORT,
        SETTLEMENT_SHIFT,
        CASE_RESERVE_SHIFT,
        VIEWS_DISAGREE
    }

    public AlertAssumptions {
        Checks.between("significance", significance, 1e-9, 0.5);
        Checks.between("materiality, a fraction such as 0.01,", materiality, 0, 1);
        Checks.between("minimum", minimum, 0, 1e18);
        Checks.between("dueAfterDays", dueAfterDays, 0, 3650);
        disabled = List.copyOf(disabled);
    }
}
