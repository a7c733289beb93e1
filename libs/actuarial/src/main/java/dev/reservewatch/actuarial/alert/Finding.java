package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions;

/**
 * What one rule found in one run.
 *
 * @param subject the basis, where a rule looks at each; otherwise empty
 * @param atStake the money by which it ranks, never negative
 */
public record Finding(AlertAssumptions.Rule rule, String subject, double atStake, String message) {
    static String money(double amount) {
        return Numbers.grouped(amount, Math.abs(amount) < 100 ? 2 : 0);
    }
}
