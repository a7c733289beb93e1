package dev.reservewatch.formats.reading.claims;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.stated.StatedClaim;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Replays one segment's transactions, from the first, into a listing at the end of each period. */
final class TransactionReplay {
    private static final long MOST_CLAIM_ROWS = 5_000_000;

    /** Mostly as the JSON in which a listing is stored and sent. */
    private static final long LISTED_BYTES = 300;

    private record Dated(LocalDate day, StatedClaim line) {}

    private final ClaimValues values;
    private final Mapping mapping;
    private final ReadingLog log;
    private final List<Dated> dated;

    TransactionReplay(List<StatedClaim> lines, ClaimValues values, Mapping mapping, ReadingLog log) {
        this.values = values;
        this.mapping = mapping;
        this.log = log;
        this.dated = lines.stream()
                .map(line -> new Dated(values.date(line), line))
                .sorted(Comparator.comparing(Dated::day))
                .toList();
    }

    List<Listing> listings() {
        boolean movements = dated.get(0).line.isPaidOnly() || areMovements();
        Map<Long, Claim> claims = new LinkedHashMap<>();
        List<Listing> listings = new ArrayList<>();
        int next = 0;
        long listed = 0;
        for (LocalDate valuation : valuations()) {
            for (; next < dated.size() && !dated.get(next).day.isAfter(valuation); next++) {
                Dated transaction = dated.get(next);
                claims.compute(transaction.line.code(), (code, before) -> after(before, transaction, movements));
            }
            listed += claims.size();
            log.memory().take(LISTED_BYTES * claims.size());
            if (listed > MOST_CLAIM_ROWS) {
                throw new BadInputException("the listings would have over " + MOST_CLAIM_ROWS
                        + " rows in all; give the option every, such as years");
            }
            if (!claims.isEmpty()) {
                listings.add(new Listing(valuation, List.copyOf(claims.values())));
            }
        }
        if (next < dated.size()) {
            log.warning((dated.size() - next) + " transactions are after the valuation, and are ignored.");
        }
        return listings;
    }

    private Claim after(@Nullable Claim before, Dated transaction, boolean movements) {
        StatedClaim line = transaction.line;
        Origin origin = values.origin(line, transaction.day);
        if (before != null && !before.origin().equals(origin)) {
            throw new BadInputException(
                    line.row(), null, "this claim has a date of loss in another origin in an earlier row");
        }
        BigDecimal paidBefore = before == null ? BigDecimal.ZERO : requireNonNullElse(before.paid(), BigDecimal.ZERO);
        BigDecimal reportedBefore = before == null ? BigDecimal.ZERO : before.reported();
        BigDecimal recovered = new Recoveries(values, mapping, log).ofTransaction(line);
        BigDecimal paid = paidBefore
                .add(requireNonNullElse(values.sum(line.paid()), BigDecimal.ZERO))
                .subtract(recovered);
        if (line.isPaidOnly()) {
            return new Claim(line.code(), origin, paid, paid);
        }
        if (recovered.signum() != 0 && line.reserve() == null) {
            throw new BadInputException(
                    line.row(),
                    null,
                    "recoveries can be taken off only where transactions give payments and case reserves");
        }
        List<Amounts.Amount> stated = stated(line);
        BigDecimal held = line.reserve() != null ? reportedBefore.subtract(paidBefore) : reportedBefore;
        // A blank balance is unchanged.
        BigDecimal now = movements || stated.isEmpty()
                ? held.add(requireNonNull(values.sum(stated)))
                : requireNonNull(values.sum(stated));
        return new Claim(
                line.code(), origin, line.paid() == null ? null : paid, line.reserve() != null ? paid.add(now) : now);
    }

    private static List<Amounts.Amount> stated(StatedClaim line) {
        return requireNonNull(line.reserve() != null ? line.reserve() : line.reported());
    }

    /** Only a movement is negative, and only a balance returns to zero with no negative before it. */
    private boolean areMovements() {
        log.used("reserves");
        StatedClaim first = dated.get(0).line;
        if (first.reserve() != null && first.paid() == null) {
            throw new BadInputException(first.row(), null, "transactions with case reserves also need their payments");
        }
        Boolean known = mapping.reserves() != null
                ? Boolean.valueOf(mapping.reserves() == Mapping.Reserves.MOVEMENT)
                : first.kind().movements();
        Map<Long, List<BigDecimal>> histories = new HashMap<>();
        dated.stream()
                .filter(row -> !stated(row.line).isEmpty())
                .forEach(row -> histories
                        .computeIfAbsent(row.line.code(), added -> new ArrayList<>())
                        .add(requireNonNull(values.sum(stated(row.line)))));
        boolean negative = histories.values().stream().flatMap(List::stream).anyMatch(amount -> amount.signum() < 0);
        boolean closes = first.reserve() != null
                && histories.values().stream()
                        .anyMatch(history -> history.get(0).signum() > 0
                                && history.get(history.size() - 1).signum() == 0);
        if (known == null
                && !negative
                && !closes
                && histories.values().stream().anyMatch(history -> history.size() > 1)) {
            throw new BadInputException(
                            first.row(),
                            null,
                            "the reserves could be balances or movements; give the option reserves: balance or movement")
                    .offering("reserves", "balance", "movement");
        }
        boolean movements = known != null ? known : negative;
        log.decision("Reserves in the transactions are " + (movements ? "movements." : "balances."));
        return movements;
    }

    private NavigableSet<LocalDate> valuations() {
        LocalDate given = dated.get(0).line.kind().frame().valuation();
        int last = Months.of(given != null ? given : dated.get(dated.size() - 1).day);
        if (given != null && !given.equals(Months.lastDay(last))) {
            throw new BadInputException(
                    null, "valuation", "a valuation is the last day of a month, and " + given + " is not");
        }
        log.used("every");
        int step = mapping.every() != null ? mapping.every().months : values.grain();
        int end = requireNonNullElse(mapping.yearEnd(), 12) - 1;
        log.decision("Transactions are valued every " + step + " months, and last at " + Months.lastDay(last)
                + "; the options every and valuation change that.");
        NavigableSet<LocalDate> dates = IntStream.rangeClosed(Months.of(dated.get(0).day), last)
                .filter(month -> month == last || (month - end) % step == 0)
                .mapToObj(Months::lastDay)
                .collect(Collectors.toCollection(TreeSet::new));
        if (dates.size() > Limits.VALUATIONS) {
            throw new BadInputException("a segment has at most " + Limits.VALUATIONS + " valuations");
        }
        return dates;
    }
}
