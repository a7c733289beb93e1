package dev.reservewatch.actuarial.assumptions;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Choices for the calendar trend.
 *
 * @param changesAfter the last valuation of the earlier trend, or null for one trend throughout
 * @param perVolume whether increments are first divided by their origin's premium or exposure
 */
public record CalendarTrendAssumptions(@Nullable LocalDate changesAfter, boolean perVolume) {
    public static final CalendarTrendAssumptions DEFAULT = new CalendarTrendAssumptions(null, false);
}
