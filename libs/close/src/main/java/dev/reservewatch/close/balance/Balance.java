package dev.reservewatch.close.balance;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The whole liability at one date. Every total is a sum of its entries, so the tables foot and tie.
 *
 * @param rates from each other currency, at the valuation
 * @param differences where gross, ceded and net are all given
 * @param remarks on what is absent, left at a default or at odds
 */
public record Balance(
        LocalDate valuation,
        @Nullable String currency,
        int units,
        int decimals,
        List<Entry> entries,
        SortedMap<String, BigDecimal> rates,
        List<Difference> differences,
        List<Confidence> confidence,
        List<Remark> remarks) {
    /** The net that a class's own segments give, beside its gross less ceded, which is what counts. */
    public record Difference(String reservingClass, String segment, BigDecimal given, BigDecimal derived) {}

    /**
     * Where a segment's unpaid with its margin stands in its selected range.
     *
     * @param segment or null for the gross segments together
     */
    public record Confidence(@Nullable String segment, BigDecimal unpaid, BigDecimal margin, double level) {}

    /** What a reader must know of one segment. */
    public record Remark(String segment, String text) {}

    public Amounts total(Predicate<Entry> wanted) {
        return entries.stream()
                .filter(wanted)
                .map(entry -> Amounts.on(entry.side(), entry.amount()))
                .reduce(Amounts.ZERO, Amounts::plus);
    }

    public Amounts of(Item item) {
        return total(entry -> entry.item() == item);
    }

    /** Undiscounted, and with no margin. */
    public Amounts unpaid() {
        return total(entry -> entry.item().isUnpaid());
    }

    public Amounts carried() {
        return total(entry -> true);
    }

    /** Each class as a balance of its own entries. */
    public SortedMap<String, Balance> byClass() {
        SortedMap<String, Balance> classes = new TreeMap<>();
        entries.stream()
                .collect(groupingBy(Entry::reservingClass))
                .forEach((name, own) -> classes.put(name, with(own)));
        return classes;
    }

    /** The amounts alone, of these entries. */
    public Balance with(List<Entry> some) {
        return new Balance(valuation, currency, units, decimals, some, rates, List.of(), List.of(), List.of());
    }
}
