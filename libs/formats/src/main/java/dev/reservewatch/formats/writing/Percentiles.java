package dev.reservewatch.formats.writing;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.Range;
import dev.reservewatch.formats.Problem;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The percentiles that are asked for beside indications.
 *
 * @param levels from 0 to 100, in the order given
 */
public record Percentiles(List<BigDecimal> levels, Horizon horizon) {

    public static final Percentiles NONE = new Percentiles(List.of(), Horizon.ULTIMATE);

    private static final int MOST = 1_000;
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** From a list such as {@code 5,50,99.5}. */
    public static Percentiles parse(String text) {
        List<BigDecimal> levels = Stream.of(text.split(",", -1))
                .map(String::strip)
                .map(Percentiles::level)
                .distinct()
                .toList();
        if (levels.size() > MOST) {
            throw new IllegalArgumentException("give at most " + MOST + " percentiles");
        }
        return new Percentiles(levels, Horizon.ULTIMATE);
    }

    private static BigDecimal level(String text) {
        if (!text.matches("\\d{1,2}(\\.\\d{1,6})?") || new BigDecimal(text).signum() == 0) {
            throw new IllegalArgumentException(
                    "a percentile lies between 0 and 100, as in 5,50,99.5; " + Problem.quote(text) + " does not");
        }
        return new BigDecimal(text).stripTrailingZeros();
    }

    public Percentiles over(Horizon other) {
        return new Percentiles(levels, other);
    }

    public boolean isEmpty() {
        return levels.isEmpty();
    }

    /** Such as {@code p5} and {@code p99.5}. */
    public List<String> columns() {
        return levels.stream().map(level -> "p" + level.toPlainString()).toList();
    }

    /** Each level as a chance. */
    public List<Double> chances() {
        return levels.stream().map(level -> level.divide(HUNDRED).doubleValue()).toList();
    }

    /** By column. All are null where there is no range. */
    public Map<String, @Nullable Double> of(@Nullable Range range) {
        Map<String, @Nullable Double> amounts = new LinkedHashMap<>();
        List<String> columns = columns();
        List<Double> chances = chances();
        for (int i = 0; i < columns.size(); i++) {
            amounts.put(columns.get(i), range == null ? null : Numbers.orNull(range.at(chances.get(i))));
        }
        return amounts;
    }
}
