package dev.reservewatch.formats.reading.grid;

import java.util.Iterator;

/**
 * One sheet of a workbook, or a whole file of text. Its rows can be read once.
 *
 * @param sheet empty for a file of text
 * @param separator between fields, or zero where fields are not separated by a character
 */
public record Grid(String sheet, char separator, Iterator<Row> rows) {
    /** Only a line of text can be cut short or have a field too many. */
    public boolean isDelimited() {
        return separator != 0;
    }
}
