package dev.reservewatch.formats;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One fault in a user's input.
 *
 * @param row as a spreadsheet would number it, the header included; in JSON, the position of the object from 1
 * @param column a column's name, or the path of a key
 * @param choices that would settle it
 */
public record Problem(
        @Nullable Integer row,
        @Nullable String column,
        String cause,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Choice> choices) {
    private static final int LONGEST_QUOTE = 60;

    public Problem(@Nullable Integer row, @Nullable String column, String cause) {
        this(row, column, cause, List.of());
    }

    public Problem offering(List<Choice> more) {
        return new Problem(
                row,
                column,
                cause,
                Stream.concat(choices.stream(), more.stream()).distinct().toList());
    }

    /** The user's own text for a message: shortened, and on one line so that it cannot pose as another. */
    public static String quote(String text) {
        int[] shown = text.codePoints()
                .limit(LONGEST_QUOTE)
                .map(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE ? '?' : c)
                .toArray();
        String start = new String(shown, 0, shown.length);
        return "\"" + start + (start.length() < text.length() ? "...\"" : "\"");
    }

    public String describe() {
        if (row == null) {
            return column == null ? cause : column + ": " + cause;
        }
        return "row " + row + (column == null ? "" : ", column " + column) + ": " + cause;
    }
}
