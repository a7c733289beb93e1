package dev.reservewatch.formats.reading.grid;

import java.util.Iterator;
import java.util.Set;

/**
 * One sheet of a workbook, or a whole file of text. Its rows can be read once.
 *
 * @param sheet empty for a file of text
 * @param separator between fields, or zero where fields are not separated by a character
 */
public record Grid(String sheet, char separator, Iterator<Row> rows, boolean hidden, Set<Integer> hiddenColumns) {
    public Grid(String sheet, char separator, Iterator<Row> rows) {
        this(sheet, separator, rows, false, Set.of());
    }

    public Grid with(Iterator<Row> other) {
        return new Grid(sheet, separator, other, hidden, hiddenColumns);
    }

    /** Only a line of text can be cut short or have a field too many. */
    public boolean isDelimited() {
        return separator != 0;
    }
}
