package dev.reservewatch.actuarial;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * What a reader should know about a figure. It follows the figure into every blend and total that gives it weight.
 *
 * @param text whole sentences, whose wording may change between releases
 */
public record Note(Kind kind, String text) {
    /** Why the figure needs a note. */
    public enum Kind {
        /** It rests on something that was inferred or extrapolated, for want of data or an assumption. */
        GUESS,
        /** It was held at a bound. */
        CAP,
        /** The usual step could not be taken, and a simpler one stands in. */
        FALLBACK,
        /** There is no figure, and this is the reason. */
        REFUSAL,
        /** Anything else, such as the actuary's reason for an override. */
        REMARK
    }

    public Note {
        requireNonNull(kind, "a note needs a kind");
        if (text.isEmpty()) {
            throw new IllegalArgumentException("a note needs a text");
        }
    }

    public static Note guess(String text) {
        return new Note(Kind.GUESS, text);
    }

    public static Note cap(String text) {
        return new Note(Kind.CAP, text);
    }

    public static Note fallback(String text) {
        return new Note(Kind.FALLBACK, text);
    }

    public static Note refusal(String text) {
        return new Note(Kind.REFUSAL, text);
    }

    public static Note remark(String text) {
        return new Note(Kind.REMARK, text);
    }

    // Notes are compared for every figure that has one, where a record's generated methods are slow until fully
    // compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Note note && kind == note.kind && text.equals(note.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
