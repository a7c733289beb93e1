package dev.reservewatch.close;

/** Something that looks wrong in a close, and that its approver must accept. */
public record Concern(Kind kind, String segment, String text) {
    /** What sort of thing. */
    public enum Kind {
        NEGATIVE_UNPAID,
        SEGMENT_LEFT_OUT,
        LARGE_ADJUSTMENT,
        GUESS,
        CLOSE_SKIPPED,
        /** A remark on the whole liability. */
        BALANCE
    }
}
