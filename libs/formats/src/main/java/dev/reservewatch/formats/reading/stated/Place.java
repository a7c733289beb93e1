package dev.reservewatch.formats.reading.stated;

import dev.reservewatch.formats.reading.spelling.When;
import org.jspecify.annotations.Nullable;

/**
 * Where some amounts stand, in the file and in time.
 *
 * @param when a valuation or an age, or null if there is neither
 * @param whenHeading the heading of {@code when}
 */
public record Place(
        TableFrame frame, int row, When origin, @Nullable When when, String whenHeading) {
    /** How a message names the column of its origin. */
    public String originColumn() {
        return frame.column(frame.originColumn());
    }

    /** How a message names the column of its valuation or age. */
    public String whenColumn() {
        return frame.column(whenHeading);
    }

    /** How a message names the column of an amount that stands here. */
    public String columnOf(AmountSource source) {
        return frame.wide() && when != null
                ? whenColumn()
                : frame.column(source.heading().text());
    }
}
