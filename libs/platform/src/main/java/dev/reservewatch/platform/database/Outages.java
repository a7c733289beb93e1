package dev.reservewatch.platform.database;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.Set;

/** Tells a failure that waiting will cure from one that will recur. */
public final class Outages {
    // SQLSTATE classes: connection, rolled back, out of resources, shutting down, and I/O.
    private static final Set<String> PASSING = Set.of("08", "40", "53", "57", "58");

    private Outages() {}

    public static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // The pool's own errors, such as a timeout, have no state.
            if (cause instanceof SQLException sql
                    && (sql.getSQLState() == null
                            || PASSING.contains(sql.getSQLState().substring(0, 2)))) {
                return true;
            }
            if (Arrays.stream(cause.getSuppressed()).anyMatch(Outages::isOutage)) {
                return true;
            }
        }
        return false;
    }

    /** The innermost cause on one line, fit for a log or a reply. */
    public static String describe(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String line = (root.getClass().getSimpleName() + ": " + root.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll("\\p{Cntrl}", "?");
        return line.substring(0, Math.min(300, line.length()));
    }
}
