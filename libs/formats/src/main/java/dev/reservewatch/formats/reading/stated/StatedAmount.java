package dev.reservewatch.formats.reading.stated;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.reading.spelling.Amounts;

/** One amount, as the file states it. */
public record StatedAmount(Place place, AmountSource source, Amounts.Amount amount) {
    public int row() {
        return place.row();
    }

    /** How a message names its column. */
    public String column() {
        return place.columnOf(source);
    }

    public BadInputException refusal(String cause) {
        return new BadInputException(row(), column(), cause);
    }

    /** Its whole triangle, or its column of a long table. */
    public Choice leavingOut() {
        return place.frame().wide()
                ? place.frame().leavingOut()
                : Choice.ignoring(source.heading().text());
    }
}
