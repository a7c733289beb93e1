package dev.reservewatch.close;

import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.close.balance.Item;
import dev.reservewatch.close.balance.Side;
import dev.reservewatch.formats.rates.ExchangeRate;
import dev.reservewatch.formats.rates.ExchangeRates;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/**
 * What a close of the whole liability holds beyond its segments.
 *
 * @param previous what its period opens on
 * @param yearStart what its year opens on
 * @param ledger what its journal takes the ledger to hold
 * @param rates to its currency, from the earliest opening to the valuation, as they stood when it was prepared
 */
public record WholeBook(
        List<Holding> holdings,
        Balance closing,
        Opening previous,
        Opening yearStart,
        Opening ledger,
        List<ExchangeRate> rates) {
    /**
     * An earlier balance, with each other currency's rate for the period since.
     *
     * @param recorded whether it rests on a whole close; or else it is only the claims of its segments' own openings
     */
    public record Opening(Balance balance, boolean recorded, SortedMap<String, BigDecimal> periodRates) {}

    static final String FIRST_JOURNAL =
            "No close has booked this liability whole. The ledger is taken to hold what was closed, as gross losses, or else the claims that the data says were booked, with their treaties' shares. All else is entered from nothing.";

    /** What its approver must weigh. */
    public List<Concern> concerns() {
        List<Concern> concerns = new ArrayList<>();
        closing.remarks()
                .forEach(remark -> concerns.add(new Concern(Concern.Kind.BALANCE, remark.segment(), remark.text())));
        if (!ledger.recorded && !ledger.balance.entries().isEmpty()) {
            closing.entries().stream()
                    .filter(entry -> entry.side() == Side.CEDED || entry.item().compareTo(Item.IBNR) > 0)
                    .findFirst()
                    .ifPresent(
                            entry -> concerns.add(new Concern(Concern.Kind.BALANCE, entry.segment(), FIRST_JOURNAL)));
        }
        return concerns;
    }

    /** The same rates, as they stand now. */
    public List<ExchangeRate> ratesIn(ExchangeRates standing) {
        return Openings.pinned(
                new Presentation(closing.currency(), closing.units(), standing),
                closing,
                List.of(previous, yearStart, ledger));
    }
}
