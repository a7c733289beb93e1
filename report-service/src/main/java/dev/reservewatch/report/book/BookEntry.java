package dev.reservewatch.report.book;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.range.Adequacy;
import java.time.LocalDate;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** One segment at its latest valuation. Its reserve is the selected unpaid.
 *
 * @param shortBy what is at stake in an open warning that its booked reserve looks short
 */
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
        @Nullable Double shortBy,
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
