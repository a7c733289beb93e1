package dev.reservewatch.report.alerts;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions;
import dev.reservewatch.events.AlertEvent;
import dev.reservewatch.formats.Labels;
import java.time.LocalDate;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A segment whose next diagonal has not come. */
record Overdue(
        String segment,
        LocalDate valuation,
        LocalDate dueOn,
        @Nullable Double unpaid,
        @Nullable String currency,
        int units) {
    static final String RULE = Labels.of(AlertAssumptions.Rule.OVERDUE);

    AlertEvent.Raised alert() {
        double atStake = unpaid == null ? 0 : Math.abs(unpaid);
        String message = String.format(
                Locale.ROOT,
                "The diagonal at %s was due by %s, so a reserve of %,.0f is out of date.",
                valuation,
                dueOn,
                atStake);
        return new AlertEvent.Raised(
                UUID.randomUUID(), segment, valuation, 0, RULE, "", atStake, currency, units, message, null);
    }
}
