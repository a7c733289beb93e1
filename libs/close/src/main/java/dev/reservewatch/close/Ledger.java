package dev.reservewatch.close;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.close.balance.Item;
import dev.reservewatch.close.balance.Side;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The names of the accounts in the journal of a whole liability. */
final class Ledger {
    static final String EXCHANGE = "Exchange differences";

    /** All but those that have keys of their own. */
    static final List<String> ACCOUNTS = Stream.concat(
                    Stream.of(Side.values())
                            .flatMap(side -> Stream.of(Item.values())
                                    .filter(item -> side == Side.CEDED
                                            ? item != Item.UNALLOCATED_EXPENSES
                                            : item.compareTo(Item.IBNR) > 0 && item != Item.UNCOLLECTIBLE)
                                    .flatMap(item -> Stream.of(balance(side, item), expense(side, item)))),
                    Stream.of(EXCHANGE))
            .toList();

    private final Map<String, String> names = new HashMap<>();

    Ledger(CloseRequest.Accounts accounts) {
        names.putAll(requireNonNullElse(accounts.others(), Map.of()));
        names.put(balance(Side.GROSS, Item.CASE_RESERVES), accounts.caseLiability());
        names.put(expense(Side.GROSS, Item.CASE_RESERVES), accounts.caseExpense());
        names.put(balance(Side.GROSS, Item.IBNR), accounts.ibnrLiability());
        names.put(expense(Side.GROSS, Item.IBNR), accounts.ibnrExpense());
    }

    private static String words(Side side, Item item) {
        return (side == Side.CEDED && item != Item.UNCOLLECTIBLE ? "ceded " : "") + item.words();
    }

    static String balance(Side side, Item item) {
        String words = words(side, item);
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    static String expense(Side side, Item item) {
        return "Change in " + words(side, item);
    }

    /** As the request calls it. */
    String named(String account) {
        return names.getOrDefault(account, account);
    }
}
