package dev.reservewatch.actuarial.assumptions;

import dev.reservewatch.actuarial.triangle.Origin;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How origins are brought to one level of rates, law and prices before their loss ratios are compared.
 *
 * @param term the months that a policy lasts; 0 applies a change of rates at once to all that is earned
 * @param lawChanges in the cost of the claims that occur from each date
 * @param trend yearly growth of losses, by origin
 * @param averageFrom the first origin in the expected loss ratio's average, or null for all
 * @param anchor one origin's expected losses, from which the others' follow; or null to take the average
 */
public record OnLevelAssumptions(
        Volume volume,
        List<Change> rateChanges,
        int term,
        List<Change> lawChanges,
        double trend,
        @Nullable Origin averageFrom,
        @Nullable Anchor anchor) {
    public static final OnLevelAssumptions DEFAULT =
            new OnLevelAssumptions(Volume.AUTO, List.of(), 12, List.of(), 0, null, null);

    /** What measures the size of an origin. */
    public enum Volume {
        /** Premium, or exposure in a segment that has none. */
        AUTO,
        PREMIUM,
        EXPOSURE
    }

    /** A change of level, such as 0.05 for a rise of 5%. */
    public record Change(
            LocalDate effective, double change, @Nullable String reason) {
        public Change {
            Checks.given("effective", effective);
            Checks.between("change, a fraction such as 0.05,", change, -0.9, 1);
            Checks.sentence("a reason", reason);
        }
    }

    /** What one origin is expected to cost: as a share of its premium as earned, or for each unit of its exposure. */
    public record Anchor(
            Origin origin,
            @Nullable Double lossRatio,
            @Nullable Double lossCost) {
        public Anchor {
            Checks.given("origin", origin);
            if ((lossRatio == null) == (lossCost == null)) {
                throw new IllegalArgumentException("an anchor gives either a lossRatio or a lossCost");
            }
            Checks.lossRatio("lossRatio", lossRatio);
            Checks.size("lossCost", lossCost);
        }
    }

    public OnLevelAssumptions {
        rateChanges = inOrder("rateChanges", rateChanges);
        Checks.between("term", term, 0, 120);
        lawChanges = inOrder("lawChanges", lawChanges);
        Checks.trend("trend", trend);
    }

    private static List<Change> inOrder(String key, List<Change> changes) {
        Checks.between("the number of " + key, changes.size(), 0, 500);
        if (changes.stream().map(Change::effective).distinct().count() < changes.size()) {
            throw new IllegalArgumentException("two of " + key + " have the same date; give them as one");
        }
        return changes.stream().sorted(Comparator.comparing(Change::effective)).toList();
    }
}
