package dev.reservewatch.formats.rates;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.Outcome;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The rates that stand. Each is good for its own date alone. */
public final class ExchangeRates {
    public static final ExchangeRates NONE = new ExchangeRates(List.of());

    private static final MathContext DIGITS = MathContext.DECIMAL64;

    private final NavigableMap<LocalDate, List<ExchangeRate>> byDate = new TreeMap<>();

    /** From submissions in the order accepted. A later one restates a pair of currencies, in either direction. */
    public ExchangeRates(List<List<ExchangeRate>> submissions) {
        for (List<ExchangeRate> submission : submissions) {
            submission.stream().collect(groupingBy(ExchangeRate::date)).forEach((date, rates) -> {
                Set<Set<String>> pairs = rates.stream().map(ExchangeRates::pair).collect(toSet());
                List<ExchangeRate> standing = byDate.computeIfAbsent(date, added -> new ArrayList<>());
                standing.removeIf(earlier -> pairs.contains(pair(earlier)));
                standing.addAll(rates);
            });
        }
    }

    private static Set<String> pair(ExchangeRate rate) {
        return Set.of(rate.from(), rate.to());
    }

    /** Oldest first. */
    public List<ExchangeRate> all() {
        return byDate.values().stream().flatMap(List::stream).toList();
    }

    /** As given, or reversed, or else crossed through one other currency on the same date. */
    public Outcome<BigDecimal> on(LocalDate date, String from, String to) {
        return find(date, from, to)
                .map(Outcome::of)
                .orElseGet(() -> Outcome.declined("There is no rate from " + from + " to " + to + " on " + date + "."
                        + byDate.headMap(date, false).descendingKeySet().stream()
                                .filter(earlier -> find(earlier, from, to).isPresent())
                                .findFirst()
                                .map(last -> " The last is of " + last + ", and an old rate is never used.")
                                .orElse("")));
    }

    /** Those from one date to another, both included. */
    public List<ExchangeRate> between(LocalDate first, LocalDate last, String from, String to) {
        return byDate.subMap(first, true, last, true).keySet().stream()
                .flatMap(date -> find(date, from, to).map(rate -> new ExchangeRate(date, from, to, rate)).stream())
                .toList();
    }

    /** A period's rate is the mean of those from its opening to its close. There is at least one. */
    public BigDecimal mean(LocalDate opening, LocalDate closing, String from, String to) {
        List<ExchangeRate> rates = between(opening, closing, from, to);
        return rates.stream()
                .map(ExchangeRate::rate)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(rates.size()), DIGITS);
    }

    private Optional<BigDecimal> find(LocalDate date, String from, String to) {
        List<ExchangeRate> rates = byDate.getOrDefault(date, List.of());
        return direct(rates, from, to)
                .or(() -> rates.stream()
                        .flatMap(rate -> Stream.of(rate.from(), rate.to()))
                        .distinct()
                        .sorted()
                        .flatMap(via -> direct(rates, from, via)
                                .flatMap(first -> direct(rates, via, to).map(second -> first.multiply(second, DIGITS)))
                                .stream())
                        .findFirst());
    }

    private static Optional<BigDecimal> direct(List<ExchangeRate> rates, String from, String to) {
        BiFunction<String, String, Optional<BigDecimal>> given = (one, other) -> rates.stream()
                .filter(rate -> rate.from().equals(one) && rate.to().equals(other))
                .findFirst()
                .map(ExchangeRate::rate);
        return given.apply(from, to)
                .or(() -> given.apply(to, from).map(reverse -> BigDecimal.ONE.divide(reverse, DIGITS)));
    }
}
