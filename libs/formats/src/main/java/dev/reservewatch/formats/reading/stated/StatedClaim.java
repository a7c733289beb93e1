package dev.reservewatch.formats.reading.stated;

import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row of claims. Each date is given under every order that can read it, and each amount in its parts. */
public record StatedClaim(
        Kind kind,
        int row,
        long code,
        Map<Dates.Order, LocalDate> accident,
        Map<Dates.Order, LocalDate> date,
        @Nullable List<Amounts.Amount> paid,
        @Nullable List<Amounts.Amount> reserve,
        @Nullable List<Amounts.Amount> reported,
        @Nullable List<Amounts.Amount> recoveries) {
    /**
     * What the rows of one table share.
     *
     * @param movements whether reserves are movements, as their heading says; null if it does not
     * @param typed whether each row has one amount, and says what it is
     */
    public record Kind(
            TableFrame frame,
            boolean transactions,
            @Nullable Boolean movements,
            boolean typed) {}

    /** With neither reserves nor a reported amount. */
    public boolean isPaidOnly() {
        return reserve == null && reported == null;
    }
}
