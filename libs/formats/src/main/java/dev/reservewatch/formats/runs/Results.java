package dev.reservewatch.formats.runs;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A run's indications by column, so that what the methods share is said once.
 *
 * @param rows every origin, then the total; a method that wholly declined has only the last
 * @param notes each distinct one, to which the methods refer by position
 * @param noteParts for each of the notes, the typed notes that it is made of; absent from results stored without them
 */
public record Results(
        List<Row> rows,
        List<String> notes,
        List<Method> methods,
        @Nullable List<List<NotePart>> noteParts) {
    public Results(List<Row> rows, List<String> notes, List<Method> methods) {
        this(rows, notes, methods, null);
    }

    /**
     * The kind of the next part of a note. One space lies between parts.
     *
     * @param length in Unicode code points
     */
    public record NotePart(Note.Kind kind, int length) {
        static NotePart of(Note note) {
            return new NotePart(
                    note.kind(), note.text().codePointCount(0, note.text().length()));
        }
    }

    /** The data on one line. */
    public record Row(
            String origin, @Nullable Double paid, @Nullable Double reported) {}

    /** One method's lines. Its standard errors are absent if it has none. */
    public record Method(
            String method,
            List<@Nullable Double> ultimates,
            @Nullable List<@Nullable Double> stdErrors,
            List<Integer> notes) {}

    public static Results of(List<Indication> indications) {
        Map<List<Note>, Integer> notes = new LinkedHashMap<>();
        List<Method> methods = new ArrayList<>();
        List<Line> longest = List.of();
        for (Indication indication : indications) {
            List<Line> lines = indication.lines();
            longest = lines.size() > longest.size() ? lines : longest;
            methods.add(new Method(
                    indication.method(),
                    lines.stream().map(Line::ultimate).toList(),
                    lines.stream().allMatch(line -> line.stdError() == null)
                            ? null
                            : lines.stream().map(Line::stdError).toList(),
                    lines.stream()
                            .map(line -> notes.computeIfAbsent(line.notes(), added -> notes.size()))
                            .toList()));
        }
        return new Results(
                longest.stream()
                        .map(line -> new Row(line.origin(), line.paid(), line.reported()))
                        .toList(),
                notes.keySet().stream().map(Notes::joined).toList(),
                methods,
                notes.keySet().stream()
                        .map(typed -> typed.stream().map(NotePart::of).toList())
                        .toList());
    }

    public List<Indication> indications() {
        return methods.stream().map(this::indication).toList();
    }

    public Optional<Indication> indication(String name) {
        return methods.stream()
                .filter(method -> method.method.equals(name))
                .findFirst()
                .map(this::indication);
    }

    private Indication indication(Method method) {
        return new Indication(
                method.method,
                IntStream.range(0, method.ultimates.size())
                        .mapToObj(i -> line(method, i))
                        .toList());
    }

    private Line line(Method method, int index) {
        Row row = rows.get(rows.size() - method.ultimates.size() + index);
        Double ultimate = method.ultimates.get(index);
        Double stdError = method.stdErrors == null ? null : method.stdErrors.get(index);
        int position = method.notes.get(index);
        String note = notes.get(position);
        return noteParts == null
                ? new Line(row.origin, row.paid, row.reported, ultimate, stdError, note)
                : new Line(
                        row.origin,
                        row.paid,
                        row.reported,
                        ultimate,
                        stdError,
                        note,
                        split(note, noteParts.get(position)));
    }

    private static List<Note> split(String text, List<NotePart> parts) {
        Note[] notes = new Note[parts.size()];
        int from = 0;
        for (int i = 0; i < notes.length; i++) {
            int to = text.offsetByCodePoints(from, parts.get(i).length);
            notes[i] = new Note(parts.get(i).kind, text.substring(from, to));
            from = to + 1;
        }
        return List.of(notes);
    }
}
