package dev.reservewatch.close;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of an audit check.
 *
 * @param difference the first thing that differs, or null if nothing does
 * @param entries in the audit trail, up to its {@code head}
 * @param otherEngine runs that are as recorded, but whose engine is unknown or has had a fault corrected
 * @param checked in words, as is what could not be
 */
public record Verdict(
        @Nullable String difference,
        long entries,
        @Nullable String head,
        long recomputed,
        long otherEngine,
        List<String> checked,
        List<String> notChecked) {
    /** A stretch of the trail says neither. */
    public Verdict {
        checked = requireNonNullElse(checked, List.of());
        notChecked = requireNonNullElse(notChecked, List.of());
    }

    public Verdict(
            @Nullable String difference, long entries, @Nullable String head, long recomputed, long otherEngine) {
        this(difference, entries, head, recomputed, otherEngine, List.of(), List.of());
    }

    public static Verdict differs(String difference) {
        return new Verdict(difference, 0, null, 0, 0);
    }

    public Verdict saying(List<String> done, List<String> notDone) {
        return new Verdict(difference, entries, head, recomputed, otherEngine, List.copyOf(done), List.copyOf(notDone));
    }
}
