package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.tail.Tail;
import java.util.List;

/** The notes on one pattern, under the name of what it develops. They are worded once, for every figure to share. */
final class PatternNotes {
    private final List<Note> onTail;
    private final List<Note> all;
    private final int factorsUntil;

    PatternNotes(String subject, Selection selection, Tail tail) {
        this.onTail = Notes.about(subject, tail.notes());
        this.all = Notes.union(Notes.about(subject, selection.notes()), onTail);
        this.factorsUntil = selection.notedUntil();
    }

    List<Note> from(int age) {
        return age < factorsUntil ? all : onTail;
    }
}
