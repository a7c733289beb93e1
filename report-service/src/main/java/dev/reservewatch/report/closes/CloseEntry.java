package dev.reservewatch.report.closes;

import dev.reservewatch.close.Close;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A close, without opening it.
 *
 * @param status prepared, rejected, approved, or superseded
 */
public record CloseEntry(
        UUID id,
        LocalDate valuation,
        String status,
        String preparedBy,
        Instant preparedAt,
        @Nullable UUID supersedes,
        @Nullable String currency,
        BigDecimal unpaid,
        List<String> segments,
        Close.@Nullable Decision decision) {
    public boolean isApproved() {
        return status.equals("approved");
    }
}
