package dev.reservewatch.formats.reading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Dates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A file's rows of claims, which become listings once its dates and numbers are settled. */
final class StatedClaims {
    /**
     * What the rows of one table share.
     *
     * @param movements whether reserves are movements, as their heading says; null if it does not
     */
    record Kind(
            FileScan.Frame frame,
            boolean transactions,
            @Nullable Boolean movements) {}

    /** One row. Each date is given under every order that can read it, and each amount in its parts. */
    record Line(
            Kind kind,
            int row,
            long code,
            Map<Dates.Order, LocalDate> accident,
            Map<Dates.Order, LocalDate> date,
            @Nullable List<Amounts.Amount> paid,
            @Nullable List<Amounts.Amount> reserve,
            @Nullable List<Amounts.Amount> reported) {}

    private final SortedMap<String, List<Line>> segments = new TreeMap<>();
    private final Set<Dates.Order> orders = EnumSet.allOf(Dates.Order.class);
    private final FileScan scan;
    private final Map<Integer, Origin> origins = new HashMap<>();
    private Amounts.Mark decimal = Amounts.Mark.POINT;

    StatedClaims(FileScan scan) {
        this.scan = scan;
    }

    void add(String segment, Line line) {
        segments.computeIfAbsent(segment, added -> new ArrayList<>()).add(line);
        orders.retainAll(line.accident.keySet());
        if (!line.date.isEmpty()) {
            orders.retainAll(line.date.keySet());
        }
        if (orders.isEmpty() || (scan.mapping.dates() != null && !orders.contains(scan.mapping.dates()))) {
            throw new BadInputException(
                    line.row,
                    null,
                    "its dates put the day and the month in another order than the rows above, or than the option dates says");
        }
    }

    SortedMap<String, List<Listing>> listings(Amounts.Mark mark) {
        decimal = mark;
        if (scan.mapping.dates() != null) {
            orders.retainAll(Set.of(scan.mapping.dates()));
        }
        SortedMap<String, List<Listing>> listings = new TreeMap<>();
        segments.forEach((segment, lines) -> {
            if (lines.stream().map(line -> line.kind.transactions).distinct().count() > 1) {
                throw new BadInputException("a segment's claims are either listed or given as transactions, not both");
            }
            listings.put(
                    segment,
                    lines.get(0).kind.transactions
                            ? new TransactionReplay(this, scan, lines).listings()
                            : listed(lines));
        });
        if (!listings.isEmpty()) {
            scan.log.decision("Claims are grouped into origins of " + grain()
                    + " months; the option grain changes that. One with no case reserve counts as closed.");
        }
        return listings;
    }

    private List<Listing> listed(List<Line> lines) {
        SortedMap<LocalDate, Map<Long, Line>> seen = new TreeMap<>();
        SortedMap<LocalDate, List<Claim>> claims = new TreeMap<>();
        for (Line line : lines) {
            LocalDate valuation =
                    line.date.isEmpty() ? line.kind.frame.valuation() : settled(line, line.date, day -> day);
            if (valuation == null || valuation.getDayOfMonth() != valuation.lengthOfMonth()) {
                throw new BadInputException(
                        line.row,
                        null,
                        valuation == null
                                ? "nothing gives the listing's date; add it to a title, or give the option valuation"
                                : "a valuation is the last day of a month, and " + valuation + " is not");
            }
            Claim claim = claim(line, valuation);
            Line same =
                    seen.computeIfAbsent(valuation, added -> new HashMap<>()).putIfAbsent(line.code, line);
            if (same == null) {
                claims.computeIfAbsent(valuation, added -> new ArrayList<>()).add(claim);
            } else if (!claim(same, valuation).equals(claim)) {
                scan.log.problem(
                        line.row,
                        null,
                        "this claim is also in row " + same.row + ", with other amounts; give each claim one row");
            }
        }
        return claims.entrySet().stream()
                .map(listing -> new Listing(listing.getKey(), listing.getValue()))
                .toList();
    }

    private Claim claim(Line line, LocalDate valuation) {
        Origin origin = origin(line, valuation);
        BigDecimal paid = sum(line.paid);
        BigDecimal reserve = sum(line.reserve);
        BigDecimal reported = sum(line.reported);
        if (paid != null
                && reserve != null
                && reported != null
                && paid.add(reserve).subtract(reported).abs().doubleValue() > 2 * scale().doubleValue()) {
            scan.log.problem(
                    line.row,
                    null,
                    "paid plus case reserves is " + paid.add(reserve).toPlainString() + ", but reported is "
                            + reported.toPlainString() + "; have a mapping ignore the wrong column");
        }
        BigDecimal total = reported != null ? reported : requireNonNull(paid).add(requireNonNull(reserve));
        return new Claim(line.code, origin, paid != null || reserve == null ? paid : total.subtract(reserve), total);
    }

    /** The origin of a claim that is known by that day. */
    Origin origin(Line line, LocalDate known) {
        int end = requireNonNullElse(scan.mapping.yearEnd(), 12);
        int first = settled(line, line.accident, day -> Months.of(day) - Math.floorMod(Months.of(day) - end, grain()));
        if (orders.stream()
                .allMatch(order -> requireNonNull(line.accident.get(order)).isAfter(known))) {
            throw new BadInputException(line.row, null, "the date of loss is after " + known);
        }
        if (Months.of(known) - first > Limits.AGE_MONTHS || Months.of(known) - first > Limits.ORIGINS * grain()) {
            throw new BadInputException(line.row, null, "the date of loss is too long before " + known);
        }
        return origins.computeIfAbsent(first, month -> new Origin(month, grain()));
    }

    /** The order of day and month need only be known where it changes the outcome. */
    <T> T settled(Line line, Map<Dates.Order, LocalDate> readings, Function<LocalDate, T> use) {
        T first = null;
        for (Dates.Order order : orders) {
            T outcome = use.apply(requireNonNull(readings.get(order)));
            if (first != null && !first.equals(outcome)) {
                throw new BadInputException(
                        line.row,
                        null,
                        "its dates could have the day or the month first; give the option dates: mdy or dmy");
            }
            first = outcome;
        }
        return requireNonNull(first);
    }

    int grain() {
        return scan.mapping.grain() == null ? 12 : scan.mapping.grain().months;
    }

    /** A claim's blank amount is nothing paid or held. */
    @Nullable
    BigDecimal sum(@Nullable List<Amounts.Amount> parts) {
        if (parts == null) {
            return null;
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (Amounts.Amount part : parts) {
            sum = sum.add(part.under(decimal));
        }
        return scan.mapping.scale() == null ? sum : sum.multiply(scale());
    }

    private BigDecimal scale() {
        return requireNonNullElse(scan.mapping.scale(), BigDecimal.ONE);
    }
}
