package dev.reservewatch.formats.reading.claims;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Dates;
import dev.reservewatch.formats.reading.stated.StatedClaim;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The dates, origins and amounts of a file's claims, under the spellings that the whole file has settled. */
final class ClaimValues {
    private final Set<Dates.Order> orders;
    private final Amounts.Mark decimal;
    private final Mapping mapping;
    private final Map<Integer, Origin> origins = new HashMap<>();

    ClaimValues(Set<Dates.Order> orders, Amounts.Mark decimal, Mapping mapping) {
        this.orders = orders;
        this.decimal = decimal;
        this.mapping = mapping;
    }

    /** The date of its listing or of its transaction. */
    LocalDate date(StatedClaim line) {
        return settled(line, line.date(), day -> day);
    }

    /** The origin of a claim that is known by that day. */
    Origin origin(StatedClaim line, LocalDate known) {
        int end = requireNonNullElse(mapping.yearEnd(), 12);
        int first =
                settled(line, line.accident(), day -> Months.of(day) - Math.floorMod(Months.of(day) - end, grain()));
        if (orders.stream()
                .allMatch(order -> requireNonNull(line.accident().get(order)).isAfter(known))) {
            throw new BadInputException(line.row(), null, "the date of loss is after " + known);
        }
        if (Months.of(known) - first > Limits.AGE_MONTHS || Months.of(known) - first > Limits.ORIGINS * grain()) {
            throw new BadInputException(line.row(), null, "the date of loss is too long before " + known);
        }
        return origins.computeIfAbsent(first, month -> new Origin(month, grain()));
    }

    /** The order of day and month need only be known where it changes the outcome. */
    private <T> T settled(StatedClaim line, Map<Dates.Order, LocalDate> readings, Function<LocalDate, T> use) {
        T first = null;
        for (Dates.Order order : orders) {
            T outcome = use.apply(requireNonNull(readings.get(order)));
            if (first != null && !first.equals(outcome)) {
                throw new BadInputException(
                                line.row(),
                                null,
                                "its dates could have the day or the month first; give the option dates: mdy or dmy")
                        .offering("dates", "mdy", "dmy");
            }
            first = outcome;
        }
        return requireNonNull(first);
    }

    int grain() {
        return mapping.grain() == null ? 12 : mapping.grain().months;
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
        return mapping.scale() == null ? sum : sum.multiply(scale());
    }

    BigDecimal scale() {
        return requireNonNullElse(mapping.scale(), BigDecimal.ONE);
    }

    /** Three figures that were each rounded can be out by up to 2. */
    boolean agree(BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs().doubleValue() <= 2 * scale().doubleValue();
    }
}
