package dev.reservewatch.formats;

import java.util.regex.Pattern;

/** Spreadsheets run a field of CSV that starts like a formula. An apostrophe before it marks it as text. */
public final class FormulaGuard {
    /** A spreadsheet that takes semicolons for separators starts a field after each one, whatever is quoted. */
    private static final Pattern AFTER_SEMICOLON = Pattern.compile(";(?=['\"]*[=+@-])");

    private static final Pattern GUARDED_AFTER_SEMICOLON = Pattern.compile(";'(?=['\"]*[=+@-])");

    private FormulaGuard() {}

    /** The field to write for this text. */
    public static String guarded(String text) {
        String inner =
                text.indexOf(';') < 0 ? text : AFTER_SEMICOLON.matcher(text).replaceAll(";'");
        return needsGuard(inner) ? "'" + inner : inner;
    }

    /** The text that a guarded field stands for. */
    public static String unguarded(String field) {
        return withoutInnerGuards(field.startsWith("'") && needsGuard(field) ? field.substring(1) : field);
    }

    /** As version 0.1.0 wrote it, which guarded only a field's start. */
    public static String withoutInnerGuards(String text) {
        return GUARDED_AFTER_SEMICOLON.matcher(text).replaceAll(";");
    }

    private static boolean needsGuard(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        return start < text.length() && "=+-@\t\r".indexOf(text.charAt(start)) >= 0;
    }
}
