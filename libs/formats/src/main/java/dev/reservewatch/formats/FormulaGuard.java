package dev.reservewatch.formats;

/** Spreadsheets run a field of CSV that starts like a formula. An apostrophe before it marks it as text. */
public final class FormulaGuard {
    private FormulaGuard() {}

    /** The field to write for this text. */
    public static String guarded(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** The text that a guarded field stands for. */
    public static String unguarded(String field) {
        return field.startsWith("'") && needsGuard(field) ? field.substring(1) : field;
    }

    private static boolean needsGuard(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        return start < text.length() && "=+-@\t\r".indexOf(text.charAt(start)) >= 0;
    }
}
