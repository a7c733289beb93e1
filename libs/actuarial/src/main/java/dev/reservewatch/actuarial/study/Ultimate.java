package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One cohort's estimated ultimate losses, with its standard error if the method gives one.
 *
 * @param notes on this cohort alone, which its line shows
 * @param sharedNotes on steps that it shares with other cohorts, such as the tail; the total says each of them once
 */
public record Ultimate(double amount, @Nullable Double stdError, List<Note> notes, List<Note> sharedNotes) {
    public static final String TOO_LARGE = "The estimate is too large to mean anything.";

    /** No real reserve comes near this, and sums and differences of figures below it stay finite. */
    private static final double LARGEST = 1e30;

    public Ultimate {
        notes = List.copyOf(notes);
        sharedNotes = List.copyOf(sharedNotes);
    }

    public static Ultimate of(double amount) {
        return new Ultimate(amount, null, List.of(), List.of());
    }

    public Ultimate withStdError(double error) {
        return new Ultimate(amount, error, notes, sharedNotes);
    }

    public Ultimate noting(Note note) {
        return noting(List.of(note));
    }

    public Ultimate noting(List<Note> own) {
        return own.isEmpty() ? this : new Ultimate(amount, stdError, Notes.union(notes, own), sharedNotes);
    }

    /** With the notes of a shared step that this rests on. */
    public Ultimate restingOn(List<Note> shared) {
        return shared.isEmpty() ? this : new Ultimate(amount, stdError, notes, Notes.union(sharedNotes, shared));
    }

    /** With all the notes of another estimate, which has weight in this one. */
    public Ultimate builtOn(Ultimate part) {
        return noting(part.notes).restingOn(part.sharedNotes);
    }

    /** This amount held at a limit, with the note if that lowers it. */
    public Ultimate heldAt(double held, Note note) {
        return held < amount ? new Ultimate(held, stdError, notes, sharedNotes).noting(note) : this;
    }

    public boolean isMeaningful() {
        return Math.abs(amount) < LARGEST;
    }
}
