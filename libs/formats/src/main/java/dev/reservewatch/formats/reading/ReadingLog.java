package dev.reservewatch.formats.reading;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers a file's faults, so that the user can correct several at once. */
final class ReadingLog {
    private static final int MOST = 20;

    private final List<Problem> found = new ArrayList<>();

    /** Throws on the twentieth: past that, reading on helps no one. */
    void add(@Nullable Integer row, @Nullable String column, String cause) {
        found.add(new Problem(row, column, cause));
        if (found.size() == MOST) {
            throwIfAny();
        }
    }

    int count() {
        return found.size();
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw new BadInputException(found);
        }
    }
}
