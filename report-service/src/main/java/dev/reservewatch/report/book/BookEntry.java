package dev.reservewatch.report.book;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.range.Adequacy;
import java.time.LocalDate;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** One segment at its latest valuation. Its reserve is the selected unpaid. */
public record BookEntry(
        String segment,
        LocalDate valuation,
        Money money,
        @Nullable Double unpaid,
        @Nullable Double movement,
        @Nullable Double booked,
        Collection<String> tags,
        int alerts,
        @Nullable Double atStake,
        int matches,
        Coverage coverage,
        @Nullable Adequacy adequacy,
        @Nullable String unchecked) {

    /** What a reader should know of its figures, if anything. */
    public @Nullable String note() {
        return unchecked == null
                ? coverage.note()
                : (requireNonNullElse(coverage.note(), "") + " " + unchecked).strip();
    }
}
