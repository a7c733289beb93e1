package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.Note;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Gathers the notes of a total's rows. Each is said once, with the rows that it is about. */
final class TotalNotes {
    /** Rows can each have a note of their own, and they show it. The total quotes so many of a kind, and counts the rest. */
    private static final int MOST_OF_A_KIND = 4;

    private static final int MOST_RANGES = 4;

    private final List<String> labels;
    private final Map<Note, BitSet> shared = new LinkedHashMap<>();
    private final Map<Note, BitSet> own = new LinkedHashMap<>();

    /** The labels are those of the rows, in order. */
    TotalNotes(List<String> labels) {
        this.labels = labels;
    }

    void addShared(int row, List<Note> notes) {
        add(shared, row, notes);
    }

    void addOwn(int row, List<Note> notes) {
        add(own, row, notes);
    }

    private static void add(Map<Note, BitSet> rows, int row, List<Note> notes) {
        for (int i = 0; i < notes.size(); i++) {
            rows.computeIfAbsent(notes.get(i), added -> new BitSet()).set(row);
        }
    }

    List<Note> merged() {
        if (shared.isEmpty() && own.isEmpty()) {
            return List.of();
        }
        List<Note> notes = new ArrayList<>();
        shared.forEach((note, rows) -> notes.add(rows.cardinality() == labels.size() ? note : placed(note, rows)));
        int[] counts = new int[Note.Kind.values().length];
        Map<Note.Kind, BitSet> unquoted = new EnumMap<>(Note.Kind.class);
        own.forEach((note, rows) -> {
            if (++counts[note.kind().ordinal()] <= MOST_OF_A_KIND) {
                notes.add(placed(note, rows));
            } else {
                unquoted.computeIfAbsent(note.kind(), added -> new BitSet()).or(rows);
            }
        });
        unquoted.forEach((kind, rows) -> notes.add(placed(more(kind, counts[kind.ordinal()] - MOST_OF_A_KIND), rows)));
        return List.copyOf(notes);
    }

    private static Note more(Note.Kind kind, int count) {
        return new Note(
                kind,
                "The rows show " + count + " more " + kind.name().toLowerCase(Locale.ROOT) + (count > 1 ? "s." : "."));
    }

    /** Names the rows inside the note's last sentence. */
    private Note placed(Note note, BitSet rows) {
        String text = note.text();
        int end = text.endsWith(".") ? text.length() - 1 : text.length();
        return new Note(note.kind(), text.substring(0, end) + " (for " + ranges(rows) + ").");
    }

    private String ranges(BitSet rows) {
        StringJoiner ranges = new StringJoiner(", ");
        int from = rows.nextSetBit(0);
        for (int shown = 0; from >= 0 && shown < MOST_RANGES; shown++) {
            int last = rows.nextClearBit(from) - 1;
            ranges.add(last == from ? labels.get(from) : labels.get(from) + " to " + labels.get(last));
            from = rows.nextSetBit(last + 1);
        }
        return from < 0
                ? ranges.toString()
                : ranges + " and " + rows.get(from, rows.length()).cardinality() + " more";
    }
}
