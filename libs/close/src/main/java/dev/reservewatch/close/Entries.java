package dev.reservewatch.close;

import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.close.balance.CashFlows;
import dev.reservewatch.close.balance.Entry;
import dev.reservewatch.close.balance.Item;
import dev.reservewatch.close.balance.Side;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the entries of one balance. Each origin's amounts are converted and rounded once, so that every table ties. */
final class Entries {
    private final CloseRequest request;
    private final Presentation in;
    private final SortedMap<String, BigDecimal> rates;
    private final List<Entry> entries = new ArrayList<>();

    Entries(CloseRequest request, Presentation in, SortedMap<String, BigDecimal> rates) {
        this.request = request;
        this.in = in;
        this.rates = rates;
    }

    /** From a holding's own money to the balance's. */
    BigDecimal rate(Holding holding) {
        return Presentation.scale(holding, in.units()).multiply(Presentation.rate(rates, holding.currency()));
    }

    /** The position is that of its whole segment. */
    void addClaims(Holding holding, Position position) {
        Position own = holding.share(position, request);
        Position converted = own.map((cohort, amount) -> request.round(amount.multiply(rate(holding))));
        Map<Item, Function<Position.Held, BigDecimal>> items = new EnumMap<>(
                switch (holding.component()) {
                    case LOSS ->
                        Map.<Item, Function<Position.Held, BigDecimal>>of(
                                Item.CASE_RESERVES, Position.Held::caseReserve, Item.IBNR, Position.Held::ibnr);
                    case ALAE ->
                        Map.<Item, Function<Position.Held, BigDecimal>>of(
                                Item.ALLOCATED_EXPENSES, Position.Held::unpaid);
                    case RECOVERIES ->
                        Map.<Item, Function<Position.Held, BigDecimal>>of(Item.RECOVERIES, Position.Held::unpaid);
                });
        for (Side side : Side.values()) {
            BigDecimal times = BigDecimal.valueOf(holding.times(side));
            items.forEach((item, amount) -> add(
                    holding,
                    side,
                    item,
                    own.total(amount).multiply(times),
                    converted.total(amount).multiply(times),
                    null));
        }
    }

    /** The amount is in the holding's own money. */
    void add(Holding holding, Side side, Item item, double amount, @Nullable CashFlows flows) {
        BigDecimal own = request.round(BigDecimal.valueOf(amount));
        add(holding, side, item, own, request.round(own.multiply(rate(holding))), flows);
    }

    private void add(
            Holding holding, Side side, Item item, BigDecimal own, BigDecimal converted, @Nullable CashFlows flows) {
        BigDecimal scale = Presentation.scale(holding, in.units());
        if (own.signum() != 0 || converted.signum() != 0) {
            entries.add(new Entry(
                    holding.reservingClass(),
                    holding.segment(),
                    side,
                    item,
                    holding.currency(),
                    own.multiply(scale),
                    converted,
                    flows == null ? null : flows.times(scale.doubleValue())));
        }
    }

    /** Those of an earlier balance, whose units are no smaller. */
    void addRecorded(List<Entry> recorded, int units) {
        recorded.forEach(entry -> entries.add(entry.times(units / in.units())));
    }

    Balance balance(
            LocalDate date,
            List<Balance.Difference> differences,
            List<Balance.Confidence> confidence,
            List<Balance.Remark> remarks) {
        return new Balance(
                date,
                in.currency(),
                in.units(),
                request.decimals(),
                List.copyOf(entries),
                rates,
                differences,
                confidence,
                remarks);
    }
}
