package dev.reservewatch.events;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.rates.ExchangeRate;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A submission, for the audit trail.
 *
 * @param sha256 of its file
 * @param partsDigest of what was published for its segments
 * @param rates null in any submission but one of exchange rates
 */
public record SubmissionAccepted(
        UUID id,
        long sequence,
        String kind,
        String author,
        Instant acceptedAt,
        @Nullable String reason,
        String sha256,
        @Nullable String mapping,
        @Nullable UUID withdraws,
        int parts,
        String partsDigest,
        @Nullable List<ExchangeRate> rates)
        implements Event {
    /** Rates concern no segment, so the news that they can be read comes under this name, which no segment can have. */
    public static final String NO_SEGMENT = " ";

    /** Whether it gives rates, or withdraws a submission that may have. */
    public boolean mayConcernRates() {
        return rates != null || (withdraws != null && parts == 0);
    }

    /** One digest of several texts, whatever their order. */
    public static String digest(Stream<String> digests) {
        return Sha256.of(digests.sorted().collect(joining()));
    }

    @Override
    public String subject() {
        return "submissions";
    }

    @Override
    public Optional<UUID> causedBy() {
        return Optional.of(id);
    }
}
