package dev.reservewatch.actuarial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists of notes. Most figures have none or one, and those cases allocate nothing. */
public final class Notes {
    private Notes() {}

    /** The first notes, and then those of the second that are not among them. */
    public static List<Note> union(List<Note> first, List<Note> second) {
        if (first.isEmpty()) {
            return second;
        }
        List<Note> all = null;
        for (int i = 0; i < second.size(); i++) {
            if (!first.contains(second.get(i))) {
                all = all == null ? new ArrayList<>(first) : all;
                all.add(second.get(i));
            }
        }
        return all == null ? first : List.copyOf(all);
    }

    /** Each note under the name of its subject, for a figure that may rest on several of that sort. */
    public static List<Note> about(String subject, List<Note> notes) {
        if (notes.isEmpty()) {
            return notes;
        }
        String heading = Character.toUpperCase(subject.charAt(0)) + subject.substring(1) + ": ";
        Note[] headed = new Note[notes.size()];
        Arrays.setAll(
                headed,
                i -> new Note(notes.get(i).kind(), heading + notes.get(i).text()));
        return List.of(headed);
    }

    public static List<String> texts(List<Note> notes) {
        return notes.stream().map(Note::text).toList();
    }

    /** The texts in order, with a space between them. */
    public static String joined(List<Note> notes) {
        if (notes.size() < 2) {
            return notes.isEmpty() ? "" : notes.get(0).text();
        }
        String[] texts = new String[notes.size()];
        Arrays.setAll(texts, i -> notes.get(i).text());
        return String.join(" ", texts);
    }

    /** Whether that text is what {@link #joined} would give. */
    public static boolean spell(List<Note> notes, String text) {
        if (notes.size() < 2) {
            return text.equals(joined(notes));
        }
        int at = 0;
        for (int i = 0; i < notes.size(); i++) {
            String part = notes.get(i).text();
            if ((i > 0 && !text.startsWith(" ", at++)) || text.indexOf(part, at) != at) {
                return false;
            }
            at += part.length();
        }
        return at == text.length();
    }
}
