package dev.reservewatch.formats.reading.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.OriginCalendar;
import dev.reservewatch.actuarial.triangle.Restatement;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.result.Reading;
import dev.reservewatch.formats.reading.result.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a file was read, and what it changes in the data that is already held.
 *
 * @param restatements how many amounts it states differently
 * @param restated the first thousand of them
 */
public record Review(Reading reading, long restatements, List<Restated> restated) {
    private static final int MOST_LISTED = 1_000;

    /** An amount that the file changes. */
    public record Restated(
            String segment, Cohort origin, LocalDate valuation, Measure measure, BigDecimal was, BigDecimal now) {}

    /** For a terminal. */
    public List<String> describe(boolean whole) {
        List<String> lines = new ArrayList<>(reading.describe(whole));
        if (whole || restatements > 0) {
            lines.add("It restates " + restatements + (restatements == 1 ? " amount." : " amounts."));
        }
        restated.stream()
                .limit(whole ? MOST_LISTED : 0)
                .forEach(change -> lines.add(change.segment + ", " + change.origin + " at " + change.valuation + ": "
                        + change.measure.label() + " from " + change.was.toPlainString() + " to "
                        + change.now.toPlainString()));
        return lines;
    }

    /** Takes one segment at a time. */
    public static final class Builder {
        private final Table table;
        private final List<String> warnings = new ArrayList<>();
        private final List<Restated> restated = new ArrayList<>();
        private long count;

        public Builder(Table table) {
            this.table = table;
        }

        /** Refuses cells on another calendar than the segment keeps. */
        public void compare(String segment, SegmentData before) {
            List<Cell> held = before.groundUp().cells();
            List<Cell> stated = requireNonNull(table.segments().get(segment));
            NavigableMap<LocalDate, Listing> listings = before.listings();
            for (Listing listing : table.statedListings(segment)) {
                Optional.ofNullable(listings.floorEntry(listing.valuation()))
                        .ifPresent(earlier -> noteVanished(segment, listing, earlier.getValue()));
                listings.put(listing.valuation(), listing);
            }
            if (held.isEmpty()) {
                return;
            }
            OriginCalendar.conflict(Stream.concat(held.stream(), stated.stream())
                            .map(Cell::origin)
                            .distinct()
                            .toList())
                    .ifPresent(conflict -> {
                        throw new BadInputException(
                                null,
                                "origin",
                                "segment " + Problem.quote(segment) + " already holds data, and " + conflict);
                    });
            warnings.addAll(DataChecks.of(segment, held, stated));
            List<Restatement> changes = Restatement.between(held, stated);
            changes.stream()
                    .limit((long) MOST_LISTED - restated.size())
                    .forEach(change -> restated.add(new Restated(
                            segment,
                            change.origin(),
                            change.valuation(),
                            change.measure(),
                            change.was(),
                            change.now())));
            count += changes.size();
        }

        private void noteVanished(String segment, Listing listing, Listing earlier) {
            List<Claim> gone = listing.vanishedSince(earlier);
            if (!gone.isEmpty()) {
                warnings.add("In " + Problem.quote(segment) + ", the listing at " + listing.valuation() + " lacks "
                        + gone.size() + " of the claims listed for " + earlier.valuation() + ", reported at "
                        + gone.stream()
                                .map(Claim::reported)
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .toPlainString() + " in all. The largest are coded "
                        + gone.stream().limit(3).map(Claim::label).collect(joining(", ")) + ".");
            }
        }

        public Review build() {
            return new Review(table.reading().withWarnings(warnings), count, List.copyOf(restated));
        }
    }
}
