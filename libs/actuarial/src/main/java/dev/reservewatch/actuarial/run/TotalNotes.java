package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Ultimate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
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

    /** The methods of a run repeat each other's notes, so each wording is made once. */
    private final Map<Entry, Note> worded = new HashMap<>();

    private record Entry(Note note, BitSet rows) {}

    /** The labels are those of the rows, in order. */
    TotalNotes(List<String> labels) {
        this.labels = labels;
    }

    /** For a method that has an estimate for every row, each of which also has those notes on its data. */
    List<Note> gather(List<Outcome<Ultimate>> ultimates, List<List<Note>> onData) {
        List<Entry> shared = new ArrayList<>();
        List<Entry> own = new ArrayList<>();
        for (int row = 0; row < labels.size(); row++) {
            Ultimate ultimate = ultimates.get(row).orThrow();
            add(shared, row, ultimate.sharedNotes());
            add(own, row, ultimate.notes());
            add(own, row, onData.get(row));
        }
        return shared.isEmpty() && own.isEmpty() ? List.of() : merge(shared, own);
    }

    private static void add(List<Entry> entries, int row, List<Note> notes) {
        for (int i = 0; i < notes.size(); i++) {
            rowsOf(notes.get(i), entries).set(row);
        }
    }

    /** A search, since there are seldom more than a few. */
    private static BitSet rowsOf(Note note, List<Entry> entries) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).note.equals(note)) {
                return entries.get(i).rows;
            }
        }
        Entry added = new Entry(note, new BitSet());
        entries.add(added);
        return added.rows;
    }

    private List<Note> merge(List<Entry> shared, List<Entry> own) {
        List<Note> notes = new ArrayList<>();
        for (Entry entry : shared) {
            notes.add(entry.rows.cardinality() == labels.size() ? entry.note : placed(entry.note, entry.rows));
        }
        if (!own.isEmpty()) {
            for (Note.Kind kind : Note.Kind.values()) {
                quote(own, kind, notes);
            }
        }
        return List.copyOf(notes);
    }

    private void quote(List<Entry> own, Note.Kind kind, List<Note> notes) {
        int count = 0;
        BitSet unquoted = new BitSet(0);
        for (Entry entry : own) {
            if (entry.note.kind() != kind) {
                continue;
            }
            if (++count <= MOST_OF_A_KIND) {
                notes.add(placed(entry.note, entry.rows));
            } else {
                unquoted.or(entry.rows);
            }
        }
        if (count > MOST_OF_A_KIND) {
            notes.add(placed(more(kind, count - MOST_OF_A_KIND), unquoted));
        }
    }

    private static Note more(Note.Kind kind, int count) {
        return new Note(
                kind,
                "The rows show " + count + " more " + kind.name().toLowerCase(Locale.ROOT) + (count > 1 ? "s." : "."));
    }

    /** Names the rows inside the note's last sentence. */
    private Note placed(Note note, BitSet rows) {
        return worded.computeIfAbsent(new Entry(note, rows), entry -> {
            String text = note.text();
            int end = text.endsWith(".") ? text.length() - 1 : text.length();
            return new Note(note.kind(), text.substring(0, end) + " (for " + ranges(rows) + ").");
        });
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
