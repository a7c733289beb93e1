package dev.reservewatch.actuarial.tail;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.Blend;
import dev.reservewatch.actuarial.development.DecayCurve;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.prior.RowReserve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tail, joined to the selected factors.
 *
 * @param method what was used; {@code AUTO} only where it weighed several estimates
 * @param curve the curve that the tail follows, at the level used
 * @param calibration set where the level was fitted to the prior row
 * @param weighing set where several curves were weighed
 * @param blend set where a benchmark runs as far as the triangle does
 */
public record Tail(
        TailMethod method,
        DevelopmentPattern pattern,
        @Nullable DecayCurve curve,
        @Nullable Calibration calibration,
        List<Note> notes,
        @Nullable Weighing weighing,
        @Nullable Blend blend) {

    /** The tail factor by the triangle's curve alone and by the prior row alone, and the weight given to the row. */
    public record Calibration(
            @Nullable Double curveTail, @Nullable Double priorRowTail, double priorRowWeight) {}

    public Tail {
        notes = List.copyOf(notes);
    }

    Tail(
            TailMethod method,
            DevelopmentPattern pattern,
            @Nullable DecayCurve curve,
            @Nullable Calibration calibration,
            List<Note> notes) {
        this(method, pattern, curve, calibration, notes, null, null);
    }

    public RowReserve rowReserve() {
        return weighing == null ? RowReserve.BACK_CAST : weighing.rowReserve();
    }

    /** The notes on the prior row's own reserve. */
    public List<Note> rowNotes() {
        return weighing == null ? List.of() : weighing.rowNotes();
    }

    public Tail withNote(Note note) {
        return new Tail(method, pattern, curve, calibration, Notes.union(notes, List.of(note)), weighing, blend);
    }

    Tail blended(DevelopmentPattern result, Blend weights) {
        return new Tail(method, result, curve, calibration, notes, weighing, weights);
    }
}
