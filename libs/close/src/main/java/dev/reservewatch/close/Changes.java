package dev.reservewatch.close;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.close.balance.Amounts;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.close.balance.Item;
import dev.reservewatch.close.balance.Side;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** How each account moved between two balances: in its own currency at the period's rate, and the rest by exchange. */
final class Changes {
    /** One class's amount of one item. */
    record Account(String reservingClass, Side side, Item item) {
        static final Comparator<Account> ORDER = Comparator.comparing(Account::reservingClass)
                .thenComparing(Account::side)
                .thenComparing(Account::item);
    }

    /** The two add up to the closing amount less the opening one. */
    record Change(BigDecimal movement, BigDecimal exchange) {}

    private final SortedMap<Account, Change> changes = new TreeMap<>(Account.ORDER);

    Changes(WholeBook.Opening opening, Balance closing, CloseRequest request) {
        Map<Account, BigDecimal> moved = new HashMap<>();
        Map<Account, BigDecimal> stated = new HashMap<>();
        BiConsumer<Balance, BigDecimal> add =
                (balance, sign) -> balance.entries().forEach(entry -> {
                    Account account = new Account(entry.reservingClass(), entry.side(), entry.item());
                    moved.merge(
                            account,
                            entry.own()
                                    .multiply(Presentation.rate(opening.periodRates(), entry.currency()))
                                    .multiply(sign),
                            BigDecimal::add);
                    stated.merge(account, entry.amount().multiply(sign), BigDecimal::add);
                });
        add.accept(closing, BigDecimal.ONE);
        add.accept(opening.balance(), BigDecimal.ONE.negate());
        moved.forEach((account, amount) -> changes.put(
                account,
                new Change(
                        request.round(amount),
                        requireNonNull(stated.get(account)).subtract(request.round(amount)))));
    }

    SortedMap<Account, Change> byAccount() {
        return changes;
    }

    Amounts total(Predicate<Item> wanted, Function<Change, BigDecimal> part) {
        return changes.entrySet().stream()
                .filter(change -> wanted.test(change.getKey().item))
                .map(change -> Amounts.on(change.getKey().side, part.apply(change.getValue())))
                .reduce(Amounts.ZERO, Amounts::plus);
    }
}
