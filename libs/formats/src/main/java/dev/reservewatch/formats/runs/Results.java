package dev.reservewatch.formats.runs;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.UnfinishedOrigin;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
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
 * @param earned the last two rows again, for the earned part; only where an origin has not ended and the run reports
 *     its liability so
 */
public record Results(
        List<Row> rows,
        List<String> notes,
        List<Method> methods,
        @Nullable List<List<NotePart>> noteParts,
        @Nullable Results earned) {
    /** The unfinished origin's, and the total. */
    private static final int EARNED_ROWS = 2;

    private static final String PRIOR = "prior";

    public Results(List<Row> rows, List<String> notes, List<Method> methods) {
        this(rows, notes, methods, null, null);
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

    /** With the earned part, where that is the run's liability and differs. */
    public static Results of(Run run) {
        Results whole = of(run.indications());
        if (!run.study().rules().earnedReserve()
                || UnfinishedOrigin.of(run.study().snapshot()).isEmpty()) {
            return whole;
        }
        Results earned = of(run.earned().stream().map(Results::lastRows).toList());
        return new Results(whole.rows, whole.notes, whole.methods, whole.noteParts, earned);
    }

    private static Indication lastRows(Indication indication) {
        List<Line> lines = indication.lines();
        return new Indication(
                indication.method(), lines.subList(Math.max(0, lines.size() - EARNED_ROWS), lines.size()));
    }

    public static Results of(List<Indication> indications) {
        Map<List<Note>, Integer> notes = new LinkedHashMap<>();
        List<Method> methods = new ArrayList<>();
        List<Line> longest = List.of();
        for (Indication indication : indications) {
            List<Line> lines = indication.lines();
            longest = lines.size() > longest.size() ? lines : longest;
            List<@Nullable Double> ultimates = new ArrayList<>(lines.size());
            List<@Nullable Double> errors = new ArrayList<>(lines.size());
            List<Integer> positions = new ArrayList<>(lines.size());
            for (Line line : lines) {
                ultimates.add(line.ultimate());
                errors.add(line.stdError());
                positions.add(notes.computeIfAbsent(line.notes(), added -> notes.size()));
            }
            methods.add(new Method(
                    indication.method(),
                    Collections.unmodifiableList(ultimates),
                    Collections.frequency(errors, null) == errors.size() ? null : Collections.unmodifiableList(errors),
                    Collections.unmodifiableList(positions)));
        }
        return new Results(
                longest.stream()
                        .map(line -> new Row(line.origin(), line.paid(), line.reported()))
                        .toList(),
                notes.keySet().stream().map(Notes::joined).toList(),
                methods,
                notes.keySet().stream()
                        .map(typed -> typed.stream().map(NotePart::of).toList())
                        .toList(),
                null);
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

    /** The lines that the run reported as its liability. */
    public List<Indication> reserves() {
        return methods.stream().map(method -> asReserve(indication(method))).toList();
    }

    public Optional<Indication> reserve(String name) {
        return indication(name).map(this::asReserve);
    }

    /** Whether its reserves include months that had not passed at its valuation. */
    public boolean includesUnearned(LocalDate valuation) {
        String last = rows.size() < EARNED_ROWS ? PRIOR : rows.get(rows.size() - EARNED_ROWS).origin;
        return earned == null
                && !last.equals(PRIOR)
                && UnfinishedOrigin.of(Origin.parse(last), Months.of(valuation)).isPresent();
    }

    private Indication asReserve(Indication whole) {
        if (earned == null) {
            return whole;
        }
        List<Line> last = earned.indication(whole.method()).orElseThrow().lines();
        List<Line> lines =
                new ArrayList<>(whole.lines().subList(0, whole.lines().size() - last.size()));
        lines.addAll(last);
        return new Indication(whole.method(), lines);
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
