package dev.reservewatch.formats.reading.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How the cells at the top of each sheet were read, for showing beside the file. */
public final class Marks {
    public static final int ROWS = 120;
    public static final int COLUMNS = 60;
    public static final String TITLE = "title";
    public static final String HEADER = "header";
    public static final String PASSED_OVER = "passed-over";
    private static final int MOST_TABLES = 100;

    private final Map<Spot, String> marks = new HashMap<>();
    private final List<Found> tables = new ArrayList<>();

    private record Spot(String sheet, int row, int column) {}

    /**
     * A table whose header was found, whether or not it could then be read.
     *
     * @param address its key under {@code tables} in a mapping
     * @param columns the role that each heading was taken for, but for ages and dates
     */
    public record Found(String sheet, String address, Map<String, String> columns) {}

    public void mark(String sheet, int row, int column, String mark) {
        if (row <= ROWS && column < COLUMNS) {
            marks.put(new Spot(sheet, row, column), mark);
        }
    }

    /** A role, one of the constants here, or nothing. */
    public String at(String sheet, int row, int column) {
        return marks.getOrDefault(new Spot(sheet, row, column), "");
    }

    public void add(Found table) {
        if (tables.size() < MOST_TABLES) {
            tables.add(table);
        }
    }

    public List<Found> tables() {
        return List.copyOf(tables);
    }
}
