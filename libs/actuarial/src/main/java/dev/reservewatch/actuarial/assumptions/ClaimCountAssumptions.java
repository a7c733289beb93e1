package dev.reservewatch.actuarial.assumptions;

import org.jspecify.annotations.Nullable;

/**
 * Choices for the methods that multiply claims by their severity.
 *
 * @param frequencyTrend yearly, by origin
 * @param severityTrend yearly, by origin; or null to measure it on the paid losses
 * @param closedTail the factor to ultimate of the closed counts at the triangle's last age
 * @param poolFrom the age from which closures share one severity, or null for where few claims are left
 */
public record ClaimCountAssumptions(
        double frequencyTrend,
        @Nullable Double severityTrend,
        double closedTail,
        @Nullable Integer poolFrom) {
    public static final ClaimCountAssumptions DEFAULT = new ClaimCountAssumptions(0, null, 1, null);

    public ClaimCountAssumptions {
        Checks.trend("frequencyTrend", frequencyTrend);
        Checks.trend("severityTrend", severityTrend);
        Checks.between("closedTail", closedTail, 1, 100);
        Checks.age("poolFrom", poolFrom);
    }
}
