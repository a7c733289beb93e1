package dev.reservewatch.report.alerts;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions;
import dev.reservewatch.formats.Labels;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Views of one class that cannot all be right, by their selected unpaid. */
record Disagreement(double atStake, String message) {
    static final String RULE = Labels.of(AlertAssumptions.Rule.VIEWS_DISAGREE);

    /** Each is null where the class has no such view. */
    static Optional<Disagreement> of(double gross, @Nullable Double ceded, @Nullable Double net) {
        if (net != null && net > Math.max(0, gross)) {
            return Optional.of(new Disagreement(
                    net - gross, words("The net unpaid of %,.0f is above the gross of %,.0f.", net, gross)));
        }
        if (ceded != null && ceded > Math.max(0, gross)) {
            return Optional.of(new Disagreement(
                    ceded - gross, words("The ceded unpaid of %,.0f is above the gross of %,.0f.", ceded, gross)));
        }
        return net == null || ceded == null
                ? Optional.empty()
                : Optional.of(new Disagreement(
                        Math.abs(gross - ceded - net),
                        words("The net unpaid is %,.0f, and gross less ceded is %,.0f.", net, gross - ceded)));
    }

    private static String words(String sentence, double one, double other) {
        return String.format(Locale.ROOT, sentence, one, other);
    }
}
