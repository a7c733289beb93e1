package dev.reservewatch.report.book;

import java.util.Comparator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The orders in which the book can be listed. Each has its more useful direction first. */
public enum BookOrder {
    ALERTS,
    SEGMENT,
    VALUATION,
    UNPAID,
    MOVEMENT,
    BOOKED,
    SHORTFALL;

    public boolean descends(boolean reversed) {
        boolean largestFirst = this != SEGMENT;
        return largestFirst != reversed;
    }

    /** A segment without the figure comes last in either direction. */
    Comparator<BookEntry> comparator(boolean reversed) {
        boolean descends = descends(reversed);
        return switch (this) {
            case ALERTS -> byMoney(BookEntry::shortBy, descends).thenComparing(byMoney(BookEntry::atStake, descends));
            case SEGMENT -> Comparator.comparing(BookEntry::segment, direction(descends));
            case VALUATION -> Comparator.comparing(BookEntry::valuation, direction(descends));
            case UNPAID -> byMoney(BookEntry::unpaid, descends);
            case MOVEMENT -> byMoney(entry -> entry.movement() == null ? null : Math.abs(entry.movement()), descends);
            case BOOKED -> byMoney(BookEntry::booked, descends);
            case SHORTFALL ->
                byMoney(
                        entry -> entry.adequacy() == null
                                ? null
                                : entry.adequacy().shortfall(),
                        descends);
        };
    }

    private static Comparator<BookEntry> byMoney(Function<BookEntry, @Nullable Double> figure, boolean descends) {
        double sign = descends ? -1 : 1;
        return Comparator.comparingDouble(entry -> {
            Double amount = figure.apply(entry);
            return amount == null
                    ? Double.POSITIVE_INFINITY
                    : sign * amount * entry.money().units();
        });
    }

    private static <T extends Comparable<? super T>> Comparator<T> direction(boolean descends) {
        return descends ? Comparator.reverseOrder() : Comparator.naturalOrder();
    }
}
