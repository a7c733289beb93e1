package dev.reservewatch.formats.reading.claims;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.stated.StatedClaim;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Settles whether claims' recoveries come off what they have paid. */
record Recoveries(ClaimValues values, Mapping mapping, ReadingLog log) {
    /** What to take off a listed claim's paid. Its reported amount shows that, if it is net and the paid one is not. */
    BigDecimal ofListed(StatedClaim line, @Nullable BigDecimal paidAndCase, @Nullable BigDecimal reported) {
        BigDecimal recovered = stated(line).abs();
        if (recovered.signum() != 0
                && paidAndCase != null
                && reported != null
                && !values.agree(paidAndCase, reported)
                && values.agree(paidAndCase.subtract(recovered), reported)
                && mapping.recoveries() == null) {
            log.decision("Reported losses are net of the recoveries, so those are taken off paid losses too.");
            return recovered;
        }
        return asGiven(recovered);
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
