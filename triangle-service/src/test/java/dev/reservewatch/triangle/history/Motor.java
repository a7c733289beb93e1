package dev.reservewatch.triangle.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.events.Cause;
import dev.reservewatch.events.Place;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** Changes to one segment, which is valued at year ends. */
final class Motor {
    static final SegmentSubmitted THREE_YEARS = data(
            1,
            paid(2011, 2011, 100),
            paid(2011, 2012, 200),
            paid(2011, 2013, 250),
            paid(2012, 2012, 110),
            paid(2012, 2013, 220));

    private Motor() {}

    static SegmentSubmitted data(long sequence, Cell... cells) {
        return new SegmentSubmitted("motor", sequence, cause(sequence), List.of(cells), List.of(), null, null);
    }

    static SegmentSubmitted oneClaim(long sequence, int year, int reported) {
        Listing listing = new Listing(
                end(year), List.of(new Claim(1, Origin.year(2011), BigDecimal.ZERO, BigDecimal.valueOf(reported))));
        return new SegmentSubmitted("motor", sequence, cause(sequence), List.of(), List.of(listing), null, null);
    }

    static SegmentSubmitted assumptions(long sequence, String yaml) {
        return new SegmentSubmitted(
                "motor",
                sequence,
                cause(sequence),
                List.of(),
                List.of(),
                AssumptionsReader.readFor("motor", yaml.getBytes(UTF_8)),
                null);
    }

    static SegmentSubmitted withdrawal(long sequence, long withdrawn) {
        return new SegmentSubmitted("motor", sequence, cause(sequence), List.of(), List.of(), null, withdrawn);
    }

    static SegmentSubmitted recalculation(long sequence, int... years) {
        return SegmentSubmitted.recalculation(
                "motor",
                sequence,
                cause(sequence),
                IntStream.of(years)
                        .mapToObj(year -> new Place("motor", end(year)))
                        .toList());
    }

    static Cell paid(int origin, int year, int amount) {
        return Cell.of(Origin.year(origin), end(year), Measure.PAID, BigDecimal.valueOf(amount));
    }

    static LocalDate end(int year) {
        return LocalDate.of(year, 12, 31);
    }

    static Cause cause(long sequence) {
        return new Cause(new UUID(0, sequence), "actuary", Instant.EPOCH, "Reason " + sequence, null);
    }
}
