package dev.reservewatch.events;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The amounts to book. They are exact decimals, written as text so that no reader rounds them.
 *
 * @param chainHead the hash of the approval's entry in the audit trail, to be kept outside the system
 * @param balance set for a close of the whole liability. Its unpaid is then the gross, and its segments are each in their own
 *     currency and cannot be added
 * @param detail the route of the close, which lists its segments and exhibits
 * @param abridged set where the segments and the balance are left out, so that it fits in one Kafka message
 */
public record CloseApproved(
        UUID id,
        LocalDate valuation,
        LocalDate accountingDate,
        LocalDate reviewDate,
        @Nullable UUID supersedes,
        String preparedBy,
        String approvedBy,
        Instant approvedAt,
        @Nullable String currency,
        int units,
        long chainPosition,
        String chainHead,
        String unpaid,
        List<Segment> segments,
        @Nullable List<Amount> balance,
        @Nullable String detail,
        @Nullable Boolean abridged)
        implements Event {
    @Override
    public Optional<Event> abridgement() {
        return Optional.of(new CloseApproved(
                id,
                valuation,
                accountingDate,
                reviewDate,
                supersedes,
                preparedBy,
                approvedBy,
                approvedAt,
                currency,
                units,
                chainPosition,
                chainHead,
                unpaid,
                List.of(),
                null,
                detail,
                true));
    }

    /** One item of one class, in the close's currency. */
    public record Amount(String reservingClass, String item, String gross, String ceded, String net) {}

    /** One segment's totals, with the run that they come from. */
    public record Segment(
            String segment,
            UUID run,
            int revision,
            String method,
            String paid,
            String caseReserve,
            String ibnr,
            String ultimate) {}

    @Override
    public String subject() {
        return "closes";
    }

    @Override
    public Optional<UUID> causedBy() {
        return Optional.empty();
    }
}
