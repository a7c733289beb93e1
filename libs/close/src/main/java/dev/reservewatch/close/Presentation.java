package dev.reservewatch.close;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.rates.ExchangeRates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The currency and units in which a liability is stated, and the rates that take its segments there. */
public record Presentation(@Nullable String currency, int units, ExchangeRates rates) {
    /** The currency that is asked for, or else the only one. Units are the segments' own if they share them, and else 1. */
    public static Outcome<Presentation> of(List<Holding> holdings, @Nullable String asked, ExchangeRates rates) {
        List<String> currencies = holdings.stream()
                .map(holding -> requireNonNullElse(holding.currency(), "no currency"))
                .distinct()
                .sorted()
                .toList();
        List<Integer> units = holdings.stream().map(Holding::units).distinct().toList();
        if (asked == null && currencies.size() > 1) {
            return Outcome.declined("The segments are in " + String.join(" and ", currencies)
                    + ". Give the currency to state them in.");
        }
        Optional<Holding> unknown = holdings.stream()
                .filter(holding -> asked != null && holding.currency() == null)
                .findFirst();
        return unknown.isPresent()
                ? Outcome.declined(Problem.quote(unknown.get().segment())
                        + " has no currency in its assumptions, so it cannot be converted.")
                : Outcome.of(new Presentation(
                        asked != null || holdings.isEmpty()
                                ? asked
                                : holdings.get(0).currency(),
                        units.size() == 1 ? units.get(0) : 1,
                        rates));
    }

    /** So that an earlier balance in those units can be stated exactly. Zero is for none. */
    public Presentation inUnitsThatDivide(int earlier) {
        return new Presentation(currency, earlier % units == 0 ? units : 1, rates);
    }

    /** Those that are not its own. */
    List<String> foreign(Stream<@Nullable String> currencies) {
        return currencies
                .flatMap(Stream::ofNullable)
                .filter(one -> !one.equals(currency))
                .distinct()
                .sorted()
                .toList();
    }

    /** Every one of them, or all that are missing. */
    Outcome<SortedMap<String, BigDecimal>> ratesOn(LocalDate date, List<Holding> holdings) {
        SortedMap<String, BigDecimal> found = new TreeMap<>();
        List<String> missing = new ArrayList<>();
        for (String from : foreign(holdings.stream().<@Nullable String>map(Holding::currency))) {
            Outcome<BigDecimal> rate = rates.on(date, from, requireNonNull(currency));
            rate.optional()
                    .ifPresentOrElse(
                            given -> found.put(
                                    from,
                                    new BigDecimal(given.stripTrailingZeros().toPlainString())),
                            () -> missing.add(rate.whyDeclined()));
        }
        return missing.isEmpty() ? Outcome.of(found) : Outcome.declined(String.join(" ", missing));
    }

    /** By which a segment's amounts are multiplied to be in these units. */
    static BigDecimal scale(Holding holding, int units) {
        return BigDecimal.valueOf(holding.units() / units);
    }

    static BigDecimal rate(Map<String, BigDecimal> rates, @Nullable String currency) {
        return currency == null ? BigDecimal.ONE : rates.getOrDefault(currency, BigDecimal.ONE);
    }
}
