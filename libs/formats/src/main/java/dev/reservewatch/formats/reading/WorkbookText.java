package dev.reservewatch.formats.reading;

import dev.reservewatch.formats.reading.grid.WorkbookContents;

/** Compares two workbooks by what a reader sees in them, whenever they were written. */
public final class WorkbookText {
    private WorkbookText() {}

    public static boolean isSame(byte[] one, byte[] other) {
        return WorkbookContents.of(one).equals(WorkbookContents.of(other));
    }
}
