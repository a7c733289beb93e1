package dev.reservewatch.formats.reading.spelling;

import dev.reservewatch.actuarial.triangle.Origin;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A time as a file writes it, before the rest of the file says what it means. */
public sealed interface When {
    /** A year with no months, whose end depends on the calendar. */
    record Year(int year, boolean fiscal) implements When {}

    /** A half, a quarter, a month, or a span between two months. */
    record Span(Origin period) implements When {}

    /** A day. Where it can be read in two orders, this is the one that starts or ends a month. */
    record Day(LocalDate date) implements When {}

    /**
     * An age.
     *
     * @param unit in months, or 0 if it is not stated
     */
    record Age(double count, int unit) implements When {}

    /**
     * An origin that has only a place in a row of them.
     *
     * @param fromLatest whether 0 is the latest, as in N-3
     */
    record Numbered(int number, boolean fromLatest) implements When {}

    /** The all-prior row, with its last period if that is named. */
    record Prior(@Nullable When last) implements When {}
}
