package dev.reservewatch.close.balance;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.Sheet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A balance as tables. */
public final class BalanceTables {
    private static final String[] SIDES = {"gross", "ceded", "net"};

    private BalanceTables() {}

    public static List<Sheet> of(Balance balance) {
        return List.of(lines(balance), classes(balance), segments(balance), differences(balance), confidence(balance));
    }

    public static Sheet lines(Balance balance) {
        Sheet.Builder sheet = Sheet.titled("Balance").text("item").amounts(SIDES);
        for (Item item : Item.values()) {
            if (item == Item.DISCOUNT) {
                sheet.row(new Sheet.Worded("unpaid", "Unpaid"), balance.unpaid().columns(balance.decimals()));
            }
            sheet.row(worded(item), balance.of(item).columns(balance.decimals()));
        }
        balance.rates()
                .forEach((currency, rate) ->
                        sheet.note("One " + currency + " is " + rate.toPlainString() + " " + balance.currency() + "."));
        balance.remarks().forEach(remark -> sheet.note(Problem.quote(remark.segment()) + ": " + remark.text()));
        return sheet.row(
                        new Sheet.Worded("carried", "Carried"),
                        balance.carried().columns(balance.decimals()))
                .build();
    }

    private static Sheet.Worded worded(Item item) {
        return new Sheet.Worded(
                Labels.of(item),
                Character.toUpperCase(item.words().charAt(0)) + item.words().substring(1));
    }

    public static Sheet classes(Balance balance) {
        Sheet.Builder sheet =
                Sheet.titled("Balance by class").text("class", "item").amounts(SIDES);
        balance.byClass()
                .forEach((name, own) -> Stream.of(Item.values())
                        .filter(item -> !own.of(item).isZero())
                        .forEach(item ->
                                sheet.row(name, worded(item), own.of(item).columns(balance.decimals()))));
        return sheet.row(Sheet.TOTAL, null, balance.carried().columns(balance.decimals()))
                .build();
    }

    public static Sheet segments(Balance balance) {
        record Line(
                String reservingClass,
                String segment,
                @Nullable String currency,
                Item item) {}
        Map<Line, Amounts> lines = new LinkedHashMap<>();
        balance.entries().stream()
                .sorted(Comparator.comparing(Entry::reservingClass)
                        .thenComparing(Entry::segment)
                        .thenComparing(Entry::item))
                .forEach(entry -> lines.merge(
                        new Line(entry.reservingClass(), entry.segment(), entry.currency(), entry.item()),
                        Amounts.on(entry.side(), entry.amount()),
                        Amounts::plus));
        Sheet.Builder sheet = Sheet.titled("Balance by segment")
                .text("class", "segment", "own_currency", "item")
                .amounts(SIDES);
        lines.forEach((line, amounts) -> sheet.row(
                line.reservingClass,
                line.segment,
                line.currency,
                worded(line.item),
                amounts.columns(balance.decimals())));
        return sheet.row(Sheet.TOTAL, null, null, null, balance.carried().columns(balance.decimals()))
                .note(
                        "Each row is what its segment adds. Where a class gives gross and net, its gross segment adds to ceded and its net one takes from it.")
                .build();
    }

    public static Sheet differences(Balance balance) {
        Sheet.Builder sheet = Sheet.titled("Differences between views")
                .text("class", "segment")
                .amounts("net_given", "gross_less_ceded", "difference");
        balance.differences()
                .forEach(one -> sheet.row(
                        one.reservingClass(),
                        one.segment(),
                        one.given(),
                        one.derived(),
                        one.given().subtract(one.derived())));
        return sheet.note("Where all three views are given, the balance takes gross less ceded.")
                .build();
    }

    public static Sheet confidence(Balance balance) {
        Sheet.Builder sheet = Sheet.titled("Confidence levels")
                .text("segment")
                .amounts("unpaid", "margin")
                .percents("confidence");
        balance.confidence()
                .forEach(one -> sheet.row(
                        requireNonNullElse(one.segment(), "Gross segments together"),
                        one.unpaid(),
                        one.margin(),
                        one.level()));
        return sheet.note("The chance, by the selected range, that the undiscounted unpaid with its margin is enough.")
                .note("A segment with no range has no row, and there is then none for the segments together.")
                .build();
    }
}
