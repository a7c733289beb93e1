package dev.reservewatch.formats.reading.result;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.Memory;
import dev.reservewatch.formats.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the steps have to tell the user about a file. Faults are gathered, so that several can be corrected at once. */
public final class ReadingLog {
    private static final int MOST_PROBLEMS = 20;

    private static final int MOST_FAULTS = 1_000;
    private static final int ROWS_NAMED = 5;
    private static final Pattern PARTICULARS = Pattern.compile("\"[^\"]*\"|[A-Z]*-?\\d[\\d.HQ/-]*");

    /** By their cause, without its particulars. */
    private final Map<String, List<Problem>> problems = new LinkedHashMap<>();

    private final Set<String> decisions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Problem> doubts = new ArrayList<>();
    private final Set<String> optionsUsed = new HashSet<>();
    private final PassedParts passed = new PassedParts();
    private final Marks marks = new Marks();
    private final Memory memory;
    private int faults;
    private @Nullable LocalDate dateBelow;

    public ReadingLog(Memory memory) {
        this.memory = memory;
    }

    /** Which each step tells of what it keeps. */
    public Memory memory() {
        return memory;
    }

    public void problem(@Nullable Integer row, @Nullable String column, String cause) {
        problem(new Problem(row, column, cause));
    }

    /** A fault that will refuse the file. Throws once there are so many that reading on helps no one. */
    public void problem(Problem problem) {
        String kind = problem.row() == null
                ? problem.describe()
                : PARTICULARS.matcher(problem.cause()).replaceAll("");
        problems.computeIfAbsent(kind, added -> new ArrayList<>()).add(problem);
        if (problems.size() == MOST_PROBLEMS || ++faults == MOST_FAULTS) {
            throwIfProblems();
        }
    }

    public void throwIfProblems() {
        if (!problems.isEmpty()) {
            throw new BadInputException(
                    problems.values().stream().map(this::once).toList());
        }
    }

    /** Each cause is said once, however many cells it touches. */
    private Problem once(List<Problem> alike) {
        Problem first = alike.get(0);
        if (alike.size() == 1 || first.row() == null) {
            return first;
        }
        List<Integer> rows = alike.stream().skip(1).map(Problem::row).distinct().toList();
        String more = (faults == MOST_FAULTS ? "at least " : "") + (alike.size() - 1) + " more like it, in row"
                + (rows.size() > 1 ? "s " : " ")
                + rows.stream().limit(ROWS_NAMED).map(String::valueOf).collect(joining(", "))
                + (rows.size() > ROWS_NAMED ? " and on" : "");
        return new Problem(first.row(), first.column(), first.cause() + " (" + more + ")", first.choices());
    }

    /** A warning about a reading that one of the choices would change or confirm. */
    public void doubt(String text, List<Choice> choices) {
        if (warnings.add(text) && doubts.size() < MOST_PROBLEMS) {
            doubts.add(new Problem(null, null, text, choices));
        }
    }

    /** A note under the tables gives a date, which no table has taken. */
    public void dateBelow(LocalDate date) {
        dateBelow = date;
    }

    public Optional<LocalDate> dateBelow() {
        return Optional.ofNullable(dateBelow);
    }

    public List<Problem> doubts() {
        return List.copyOf(doubts);
    }

    /** The file has something that this option is about. */
    public void used(String option) {
        optionsUsed.add(option);
    }

    public boolean hasUsed(String option) {
        return optionsUsed.contains(option);
    }

    public PassedParts passed() {
        return passed;
    }

    public Marks marks() {
        return marks;
    }

    /** Something that was taken from the data or by convention. */
    public void decision(String text) {
        decisions.add(text);
    }

    public void warning(String text) {
        warnings.add(text);
    }

    public int warningCount() {
        return warnings.size();
    }

    /** The account of a file that has been read whole. */
    public Reading reading(String format, List<Reading.Block> tables, SortedMap<String, List<Cell>> segments) {
        List<Reading.Segment> read = segments.entrySet().stream()
                .map(entry -> Reading.Segment.of(entry.getKey(), entry.getValue()))
                .toList();
        return new Reading(format, tables, List.copyOf(decisions), read, List.of(), passed.list())
                .withWarnings(warnings);
    }
}
