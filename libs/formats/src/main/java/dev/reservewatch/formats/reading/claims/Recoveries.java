package dev.reservewatch.formats.reading.claims;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.stated.StatedClaim;
import java.math.BigDecimal;
import java.util.List;

/** Settles whether claims' recoveries come off what they have paid. */
record Recoveries(ClaimValues values, Mapping mapping, ReadingLog log) {
    /** Whether some claim shows that reported amounts are net of them where paid ones are not. Then all are. */
    boolean areInReported(List<StatedClaim> lines) {
        return mapping.recoveries() != Mapping.Recoveries.IGNORE
                && lines.stream().anyMatch(line -> {
                    BigDecimal paid = values.sum(line.paid());
                    BigDecimal reserve = values.sum(line.reserve());
                    BigDecimal reported = values.sum(line.reported());
                    return paid != null
                            && reserve != null
                            && reported != null
                            && !values.agree(paid.add(reserve), reported)
                            && values.agree(
                                    paid.add(reserve).subtract(stated(line).abs()), reported);
                });
    }

    /** What to take off a listed claim's paid. */
    BigDecimal ofListed(StatedClaim line, boolean inReported) {
        if (inReported) {
            log.decision("Reported losses are net of the recoveries, so those are taken off paid losses too.");
        }
        return inReported ? stated(line).abs() : asGiven(stated(line).abs());
    }

    /** A negative one could be a reversal, or the file's way of writing them all. */
    BigDecimal ofTransaction(StatedClaim line) {
        BigDecimal recovered = asGiven(stated(line));
        if (recovered.signum() < 0) {
            throw new BadInputException(
                    line.row(),
                    null,
                    "a recovery is negative; if they are written so, name their column paid in a mapping, beside the payments'");
        }
        return recovered;
    }

    private BigDecimal stated(StatedClaim line) {
        if (line.recoveries() != null) {
            log.used("recoveries");
        }
        return requireNonNullElse(values.sum(line.recoveries()), BigDecimal.ZERO);
    }

    private BigDecimal asGiven(BigDecimal recovered) {
        if (recovered.signum() != 0 && mapping.recoveries() == null) {
            log.doubt(
                    "The claims have recoveries, which are not taken off the losses. To take them off, give the option recoveries: deduct.",
                    Choice.ofOption("recoveries", "deduct", "ignore"));
        }
        return mapping.recoveries() == Mapping.Recoveries.DEDUCT ? recovered : BigDecimal.ZERO;
    }
}
