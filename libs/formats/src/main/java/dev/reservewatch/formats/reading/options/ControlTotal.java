package dev.reservewatch.formats.reading.options;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.result.Reading;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A figure from the ledger to which a file must tie.
 *
 * @param segment or null for the sum of all
 * @param valuation or null for each segment's latest
 * @param tolerance or null for none
 */
public record ControlTotal(
        @Nullable String segment,
        @Nullable LocalDate valuation,
        Measure measure,
        BigDecimal amount,
        @Nullable BigDecimal tolerance) {
    public ControlTotal {
        if (measure == null || amount == null) {
            throw new IllegalArgumentException("a control total needs a measure and an amount");
        }
        if (Math.abs(amount.scale()) > Limits.DECIMALS) {
            throw new IllegalArgumentException("the amount has too many digits");
        }
    }

    public Optional<String> mismatch(SortedMap<String, List<Cell>> segments) {
        BigDecimal sum = segments.entrySet().stream()
                .filter(entry -> segment == null || segment.equals(entry.getKey()))
                .flatMap(entry -> Reading.diagonal(
                        entry.getValue(), valuation != null ? valuation : Reading.latest(entry.getValue()))
                        .entrySet()
                        .stream())
                .filter(total -> total.getKey() == measure)
                .map(Map.Entry::getValue)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal difference = sum.subtract(amount);
        return difference.abs().compareTo(requireNonNullElse(tolerance, BigDecimal.ZERO)) <= 0
                ? Optional.empty()
                : Optional.of(measure.label() + (segment == null ? "" : " of " + Problem.quote(segment)) + " at "
                        + (valuation == null ? "the latest valuation" : valuation) + " adds up to "
                        + sum.toPlainString() + ", not " + amount.toPlainString() + ": a difference of "
                        + difference.toPlainString());
    }
}
