package dev.reservewatch.actuarial.run;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of results. A figure that is unknown or declined is null, and every other is finite.
 *
 * @param origin an origin, {@code prior} or {@code total}
 * @param note the texts of its notes, with a space between them
 * @param notes the same, each with its kind. They take no part in equality, so a line equals a copy that was made from
 *     its text alone
 */
public record Line(
        String origin,
        @Nullable Double paid,
        @Nullable Double reported,
        @Nullable Double ultimate,
        @Nullable Double stdError,
        String note,
        List<Note> notes) {

    public static final String TOTAL = "total";

    public Line {
        checkFinite(origin, paid);
        checkFinite(origin, reported);
        checkFinite(origin, ultimate);
        checkFinite(origin, stdError);
        // A line that is bound from JSON with no typed notes arrives with null.
        notes = notes == null ? untyped(ultimate, note) : List.copyOf(notes);
        if (!Notes.spell(notes, requireNonNullElse(note, ""))) {
            throw new IllegalArgumentException("the note for " + origin + " must be the texts of its notes");
        }
    }

    /** A line whose note has no kind: it counts as a refusal if there is no ultimate, and else as a remark. */
    public Line(
            String origin,
            @Nullable Double paid,
            @Nullable Double reported,
            @Nullable Double ultimate,
            @Nullable Double stdError,
            String note) {
        this(origin, paid, reported, ultimate, stdError, note, untyped(ultimate, note));
    }

    public static Line of(
            String origin,
            @Nullable Double paid,
            @Nullable Double reported,
            @Nullable Double ultimate,
            @Nullable Double stdError,
            List<Note> notes) {
        return new Line(origin, paid, reported, ultimate, stdError, Notes.joined(notes), notes);
    }

    private static List<Note> untyped(@Nullable Double ultimate, @Nullable String note) {
        if (note == null || note.isEmpty()) {
            return List.of();
        }
        return List.of(ultimate == null ? Note.refusal(note) : Note.remark(note));
    }

    private static void checkFinite(String origin, @Nullable Double figure) {
        if (figure != null && !Double.isFinite(figure)) {
            throw new IllegalArgumentException("figures must be finite, but " + origin + " has " + figure);
        }
    }

    /** If so, the note gives the reason. */
    public boolean declined() {
        return ultimate == null;
    }

    public @Nullable Double unpaid() {
        return ultimate == null || paid == null ? null : ultimate - paid;
    }

    public @Nullable Double ibnr() {
        return ultimate == null || reported == null ? null : ultimate - reported;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line
                && Objects.equals(origin, line.origin)
                && Objects.equals(paid, line.paid)
                && Objects.equals(reported, line.reported)
                && Objects.equals(ultimate, line.ultimate)
                && Objects.equals(stdError, line.stdError)
                && Objects.equals(note, line.note);
    }

    @Override
    public int hashCode() {
        return Objects.hash(origin, paid, reported, ultimate, stdError, note);
    }
}
