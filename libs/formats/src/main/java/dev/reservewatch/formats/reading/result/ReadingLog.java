package dev.reservewatch.formats.reading.result;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** What the steps have to tell the user about a file. Faults are gathered, so that several can be corrected at once. */
public final class ReadingLog {
    private static final int MOST_PROBLEMS = 20;

    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> decisions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** A fault that will refuse the file. Throws on the twentieth: past that, reading on helps no one. */
    public void problem(@Nullable Integer row, @Nullable String column, String cause) {
        problems.add(new Problem(row, column, cause));
        if (problems.size() == MOST_PROBLEMS) {
            throwIfProblems();
        }
    }

    public void throwIfProblems() {
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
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
        return new Reading(format, tables, List.copyOf(decisions), read, List.of()).withWarnings(warnings);
    }
}
