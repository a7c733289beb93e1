package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions;
import java.util.Locale;

/**
 * What one rule found in one run.
 *
 * @param subject the basis, where a rule looks at each; otherwise empty
 * @param atStake the money by which it ranks, never negative
 */
public record Finding(AlertAssumptions.Rule rule, String subject, double atStake, String message) {
    static String money(double amount) {
        return String.format(Locale.ROOT, Math.abs(amount) < 100 ? "%,.2f" : "%,.0f", amount);
    }
}
