package dev.reservewatch.formats.reading.claims;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.stated.StatedClaim;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Groups one segment's listed claims by the date of their loss run. */
record LossRuns(ClaimValues values, Recoveries recoveries, boolean reportedIsNet, ReadingLog log) {
    List<Listing> listings(List<StatedClaim> lines) {
        SortedMap<LocalDate, Map<Long, StatedClaim>> seen = new TreeMap<>();
        SortedMap<LocalDate, List<Claim>> claims = new TreeMap<>();
        for (StatedClaim line : lines) {
            LocalDate valuation = line.date().isEmpty() ? line.kind().frame().valuation() : values.date(line);
            if (valuation == null || valuation.getDayOfMonth() != valuation.lengthOfMonth()) {
                throw new BadInputException(
                        line.row(),
                        null,
                        valuation == null
                                ? "nothing gives the listing's date; add it to a title, or give the option valuation"
                                : "a valuation is the last day of a month, and " + valuation + " is not");
            }
            Claim claim = claim(line, valuation);
            StatedClaim same =
                    seen.computeIfAbsent(valuation, added -> new HashMap<>()).putIfAbsent(line.code(), line);
            if (same == null) {
                claims.computeIfAbsent(valuation, added -> new ArrayList<>()).add(claim);
            } else if (!claim(same, valuation).equals(claim)) {
                log.problem(
                        line.row(),
                        null,
                        "this claim is also in row " + same.row() + ", with other amounts; give each claim one row");
            }
        }
        return claims.entrySet().stream()
                .map(listing -> new Listing(listing.getKey(), listing.getValue()))
                .toList();
    }

    private Claim claim(StatedClaim line, LocalDate valuation) {
        Origin origin = values.origin(line, valuation);
        BigDecimal paid = values.sum(line.paid());
        BigDecimal reserve = values.sum(line.reserve());
        BigDecimal reported = values.sum(line.reported());
        BigDecimal parts = paid == null || reserve == null ? null : paid.add(reserve);
        BigDecimal recovered = recoveries.ofListed(line, reportedIsNet);
        if (parts != null
                && reported != null
                && !values.agree(reportedIsNet ? parts.subtract(recovered) : parts, reported)) {
            log.problem(
                    line.row(),
                    null,
                    "paid plus case reserves is " + parts.toPlainString() + ", but reported is "
                            + reported.toPlainString() + "; have a mapping ignore the wrong column");
        }
        BigDecimal total = reported != null ? reported : requireNonNullElse(parts, requireNonNull(paid));
        BigDecimal gross = paid != null || reserve == null ? paid : total.subtract(reserve);
        return new Claim(
                line.code(),
                origin,
                gross == null ? null : gross.subtract(recovered),
                reportedIsNet && reported != null ? total : total.subtract(recovered));
    }
}
