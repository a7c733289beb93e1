package dev.reservewatch.formats;

import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.study.ReservingMethod;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;

/** Checks on the text by which users name things. A fault is an {@link IllegalArgumentException} that says what is wrong. */
public final class Names {
    /** Between a segment's name and that of a layer which is built from its claims. */
    public static final String LAYER_MARK = " :: ";

    private Names() {}

    /** The segment that data and assumptions are sent to: itself, unless it is such a layer. */
    public static String source(String segment) {
        int mark = segment.lastIndexOf(LAYER_MARK);
        return mark <= 0 ? segment : segment.substring(0, mark);
    }

    /** A segment's name without the space around it. */
    public static String segment(String text) {
        String name = text.strip();
        if (name.isEmpty()) {
            throw new IllegalArgumentException("a segment needs a name");
        }
        if (name.equals(".") || name.equals("..")) {
            throw new IllegalArgumentException("a segment cannot be named with dots alone, which a URL cannot hold");
        }
        return checked(
                name,
                "a segment's name",
                Limits.NAME_LENGTH
                        + Math.min(
                                Limits.NAME_LENGTH, name.length() - source(name).length()),
                false);
    }

    /** A file's name without its extensions. */
    public static String stem(String fileName) {
        return checked(fileName.replaceFirst("(?i)(?<=.)(\\.[a-z]{3,4})?(\\.gz)?$", ""), "a file's name", 1_000, false);
    }

    public static String reason(String text) {
        return checked(text.strip(), "a reason", Limits.REASON_LENGTH, true);
    }

    private static String checked(String text, String what, int longest, boolean severalLines) {
        if (text.length() > longest) {
            throw new IllegalArgumentException(what + " has at most " + longest + " characters, not " + text.length());
        }
        boolean unfit = text.codePoints()
                .filter(c -> !(severalLines && (c == '\n' || c == '\r' || c == '\t')))
                .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
        if (unfit) {
            throw new IllegalArgumentException(
                    what + " cannot hold control characters, as " + Problem.quote(text) + " does");
        }
        return text;
    }

    /** A date in a parameter or an option. */
    public static LocalDate date(String text) {
        try {
            LocalDate date = LocalDate.parse(text);
            Limits.checkYear(date.getYear());
            return date;
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(Problem.quote(text) + " is not a date such as 2013-12-31", e);
        }
    }

    public static ReservingMethod method(String name) {
        return Methods.named(name.strip())
                .orElseThrow(() -> new IllegalArgumentException(Problem.quote(name)
                        + " is not a method; the methods are " + String.join(", ", Methods.names())));
    }
}
