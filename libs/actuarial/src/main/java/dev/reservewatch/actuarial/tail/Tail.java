package dev.reservewatch.actuarial.tail;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.DecayCurve;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tail, joined to the selected factors.
 *
 * @param method what was used; {@code AUTO} only where it weighed the curve with the prior row
 * @param curve the curve that the tail follows, at the level used
 * @param calibration set where the level was fitted to the prior row
 */
public record Tail(
        TailMethod method,
        DevelopmentPattern pattern,
        @Nullable DecayCurve curve,
        @Nullable Calibration calibration,
        List<Note> notes) {

    /** The tail factor by the triangle's curve alone and by the prior row alone, and the weight given to the row. */
    public record Calibration(
            @Nullable Double curveTail, @Nullable Double priorRowTail, double priorRowWeight) {}

    public Tail {
        notes = List.copyOf(notes);
    }

    Tail withNote(Note note) {
        return new Tail(method, pattern, curve, calibration, Notes.union(notes, List.of(note)));
    }
}
