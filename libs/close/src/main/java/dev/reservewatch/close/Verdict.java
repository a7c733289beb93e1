package dev.reservewatch.close;

import org.jspecify.annotations.Nullable;

/**
 * The outcome of an audit check.
 *
 * @param difference the first thing that differs, or null if nothing does
 * @param entries in the audit trail, up to its {@code head}
 * @param otherEngine runs that are as recorded, but whose engine is unknown or has had a fault corrected
 */
public record Verdict(
        @Nullable String difference, long entries, @Nullable String head, long recomputed, long otherEngine) {
    public static Verdict differs(String difference) {
        return new Verdict(difference, 0, null, 0, 0);
    }
}
