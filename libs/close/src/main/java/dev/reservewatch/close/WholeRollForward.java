package dev.reservewatch.close;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.close.balance.Amounts;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.close.balance.Curve;
import dev.reservewatch.close.balance.Entry;
import dev.reservewatch.close.balance.Item;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** From the opening gross, less ceded, to net; through the movements; and back to the closing gross. Then the discount and the margin. */
final class WholeRollForward {
    private final Close close;
    private final Balance closing;
    private final WholeBook.Opening opening;
    private final Changes changes;
    private final Map<Holding, Movement> movements = new LinkedHashMap<>();

    WholeRollForward(
            Close close, WholeBook book, WholeBook.Opening opening, Function<SegmentClose, Optional<Position>> start) {
        this.close = close;
        this.closing = book.closing();
        this.opening = opening;
        this.changes = new Changes(opening, closing, close.request());
        Map<String, SegmentClose> segments =
                close.segments().stream().collect(toMap(SegmentClose::segment, segment -> segment));
        for (Holding holding : book.holdings()) {
            SegmentClose own = requireNonNull(segments.get(holding.segment()))
                    .recast(
                            holding.segment(),
                            (cohort, amount) ->
                                    holding.share(cohort, close.request().round(amount), close.request()),
                            Set.of());
            movements.put(holding, Movement.of(close, own, start.apply(own)).orElseThrow());
        }
    }

    Sheet sheet(String title) {
        Sheet.Builder sheet = Sheet.titled(title).text("line").amounts("amount", "of_gross", "of_ceded");
        Amounts from = opening.balance().unpaid();
        Amounts to = closing.unpaid();
        alone(sheet, "Opening gross unpaid", from.gross());
        alone(sheet, "Less opening ceded", from.ceded().negate());
        add(sheet, "Opening net unpaid", from);
        addClaims(sheet);
        add(sheet, "Change in unallocated expenses", moved(Item.UNALLOCATED_EXPENSES));
        add(sheet, "Change in the allowance for uncollectible amounts", moved(Item.UNCOLLECTIBLE));
        add(sheet, "Exchange difference", changes.total(Item::isUnpaid, Changes.Change::exchange));
        add(sheet, "Closing net unpaid", to);
        alone(sheet, "Plus closing ceded", to.ceded());
        alone(sheet, "Closing gross unpaid", to.gross());
        addOnTop(sheet, Item.DISCOUNT, this::addDiscountMovements);
        addOnTop(sheet, Item.MARGIN, rows -> add(rows, "Change in the risk margin", moved(Item.MARGIN)));
        add(sheet, "Carried, net", closing.carried());
        sheet.note("It opens at " + opening.balance().valuation()
                        + ". Balances are at their own date's rates, and movements at the period's.")
                .note(
                        "Brought in is the opening amount of what is new to the close, or is counted otherwise than it was.");
        if (!opening.recorded()) {
            sheet.note(
                    "No whole close had been made by then, so it has only claims: as closed, as booked, or else as the method estimated them.");
        }
        return sheet.build();
    }

    /** Prior years take the cents that rounding leaves, so that the lines add up to the journal's. */
    private void addClaims(Sheet.Builder sheet) {
        Amounts held = atPeriodRates(
                opening.balance().entries().stream()
                        .filter(entry -> entry.item().isOfClaims()),
                Entry::own);
        Amounts broughtIn = rounded(ofMovements(Movement::opening).minus(held));
        Amounts current = rounded(ofMovements(movement -> movement.incurred().currentYear()));
        Map<String, Amounts> paid = new LinkedHashMap<>();
        paid.put(
                "Paid for the current year",
                rounded(ofMovements(movement -> movement.paid().currentYear().negate())));
        paid.put(
                "Paid for prior years",
                rounded(ofMovements(movement -> movement.paid().priorYears().negate())));
        paid.put(
                "Paid, restated",
                rounded(ofMovements(movement -> movement.paidRestated().negate())));
        add(sheet, "Brought in", broughtIn);
        add(sheet, "Incurred for the current year", current);
        add(
                sheet,
                "Incurred for prior years",
                paid.values().stream()
                        .reduce(
                                changes.total(Item::isOfClaims, Changes.Change::movement)
                                        .minus(broughtIn)
                                        .minus(current),
                                Amounts::minus));
        paid.forEach((line, amounts) -> add(sheet, line, amounts));
    }

    private void addOnTop(Sheet.Builder sheet, Item item, Consumer<Sheet.Builder> movement) {
        if (!opening.balance().of(item).isZero() || !closing.of(item).isZero()) {
            add(sheet, "Opening " + item.words(), opening.balance().of(item));
            movement.accept(sheet);
            add(
                    sheet,
                    "Exchange difference on the " + item.words(),
                    changes.total(item::equals, Changes.Change::exchange));
            add(sheet, "Closing " + item.words(), closing.of(item));
        }
    }

    /** Only a segment that was discounted at the opening has rates that can change. */
    private void addDiscountMovements(Sheet.Builder sheet) {
        double elapsed =
                (Months.of(closing.valuation()) - Months.of(opening.balance().valuation())) / 12.0;
        Map<String, Curve> curves = new HashMap<>();
        discounted(opening.balance())
                .forEach(entry -> curves.put(
                        entry.segment(), requireNonNull(entry.flows()).curve()));
        Amounts unwinding = rounded(atPeriodRates(
                discounted(opening.balance()),
                entry -> BigDecimal.valueOf(requireNonNull(entry.flows()).unwinding(elapsed))));
        Amounts rates = rounded(atPeriodRates(
                discounted(closing).filter(entry -> curves.containsKey(entry.segment())),
                entry -> BigDecimal.valueOf(requireNonNull(entry.flows())
                        .changeFrom(requireNonNull(curves.get(entry.segment())), elapsed))));
        add(sheet, "Unwinding of the discount", unwinding);
        add(sheet, "Change of discount rates", rates);
        add(
                sheet,
                "Discount on new and changed claims",
                moved(Item.DISCOUNT).minus(unwinding).minus(rates));
    }

    private static Stream<Entry> discounted(Balance balance) {
        return balance.entries().stream().filter(entry -> entry.flows() != null);
    }

    private Amounts moved(Item item) {
        return changes.total(item::equals, Changes.Change::movement);
    }

    private Amounts atPeriodRates(Stream<Entry> entries, Function<Entry, BigDecimal> own) {
        return entries.map(entry -> Amounts.on(
                        entry.side(),
                        own.apply(entry).multiply(Presentation.rate(opening.periodRates(), entry.currency()))))
                .reduce(Amounts.ZERO, Amounts::plus);
    }

    private Amounts ofMovements(Function<Movement, BigDecimal> own) {
        Amounts sum = Amounts.ZERO;
        for (Map.Entry<Holding, Movement> moved : movements.entrySet()) {
            Holding holding = moved.getKey();
            BigDecimal amount = own.apply(moved.getValue())
                    .multiply(Presentation.scale(holding, close.units()))
                    .multiply(Presentation.rate(opening.periodRates(), holding.currency()));
            sum = sum.plus(new Amounts(
                    amount.multiply(BigDecimal.valueOf(holding.gross())),
                    amount.multiply(BigDecimal.valueOf(holding.ceded()))));
        }
        return sum;
    }

    private Amounts rounded(Amounts amounts) {
        return new Amounts(
                close.request().round(amounts.gross()), close.request().round(amounts.ceded()));
    }

    private void add(Sheet.Builder sheet, String line, Amounts amounts) {
        Amounts rounded = rounded(amounts);
        sheet.row(line, rounded.net(), rounded.gross(), rounded.ceded());
    }

    private void alone(Sheet.Builder sheet, String line, BigDecimal amount) {
        sheet.row(line, close.request().round(amount), null, null);
    }
}
