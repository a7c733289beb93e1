package dev.reservewatch.formats;

/** How a spreadsheet names its columns. */
public final class ColumnLetters {
    private ColumnLetters() {}

    /** From A for 0, by way of Z and AA. */
    public static String of(int column) {
        return (column < 26 ? "" : of(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
