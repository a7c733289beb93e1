package dev.reservewatch.formats.reading.layout;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Dates;
import dev.reservewatch.formats.reading.spelling.ErrorValues;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.When;
import dev.reservewatch.formats.reading.spelling.Word;
import dev.reservewatch.formats.reading.stated.StatedClaim;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A loss run, with a row for each claim; or transactions, with a row for each movement. No message quotes an identifier. */
final class ClaimTable implements Layout {
    private final TableContext context;
    private final FileScan scan;
    private final ReadingLog log;
    private final Columns columns;
    private final int claim;
    private final int accident;
    private final int date;
    private final Map<Role, List<Integer>> amounts = new EnumMap<>(Role.class);
    private final SegmentNames segments;
    private final StatedClaim.Kind kind;
    private final List<Integer> recoveries;
    private final ColumnWatch watch;

    /** The columns of a ledger's type and amount, if it has those in place of a column for each measure. */
    private final List<Integer> typed;

    private final LedgerTypes types;

    private final Map<String, Map<Dates.Order, LocalDate>> days = new HashMap<>();

    ClaimTable(TableContext context, Titles titles) {
        Mapping mapping = context.mapping();
        this.context = context;
        this.scan = context.scan();
        this.log = scan.log();
        this.columns = new Columns(
                IntStream.range(0, context.header().size())
                        .mapToObj(i -> heading(context.header().field(i), mapping))
                        .toList(),
                mapping);
        this.claim = one(columns.of(Role.CLAIM), Role.CLAIM);
        this.accident = one(
                Columns.narrow(
                        Columns.narrow(
                                columns.of(Role.ORIGIN),
                                i -> columns.isMapped(i) || !columns.at(i).has(Word.POLICY, Word.START)),
                        i -> columns.isMapped(i) || columns.at(i).has(Word.DATE)),
                Role.ORIGIN);
        List<Integer> movements = columns.of(Role.TRANSACTION);
        List<Integer> valuations = columns.of(Role.VALUATION);
        this.date = !movements.isEmpty()
                ? one(movements, Role.TRANSACTION)
                : valuations.isEmpty() ? -1 : one(valuations, Role.VALUATION);
        Stream.of(Role.PAID, Role.CASE, Role.REPORTED).forEach(role -> amounts.put(role, parts(role)));
        boolean unmeasured = of(Role.REPORTED).isEmpty() && of(Role.PAID).isEmpty();
        this.typed = unmeasured && !movements.isEmpty() && columns.has(Role.FIELD) && columns.has(Role.VALUE)
                ? List.of(one(columns.of(Role.FIELD), Role.FIELD), one(columns.of(Role.VALUE), Role.VALUE))
                : List.of();
        if (unmeasured && typed.isEmpty()) {
            throw context.refusal("claims need their paid or their reported amount");
        }
        this.recoveries = columns.of(Role.IGNORE).stream()
                .filter(i -> columns.at(i).has(Word.RECOVERY)
                        && !columns.at(i).has(Word.DATE, Word.RESERVE, Word.CASE)
                        && !columns.isMapped(i))
                .toList();
        List<Integer> named = columns.segments().stream()
                .filter(i -> columns.isMapped(i) || columns.at(i).has(Word.SEGMENT))
                .toList();
        this.segments = new SegmentNames(context, columns, named);
        this.kind = kind(titles, !movements.isEmpty());
        this.types = new LedgerTypes(scan, kind.frame());
        this.watch = new ColumnWatch(context, columns, describe(named), kind.frame());
    }

    private StatedClaim.Kind kind(Titles titles, boolean transactions) {
        if (transactions && of(Role.PAID).stream().anyMatch(i -> columns.at(i).has(Word.CUMULATIVE))) {
            throw context.refusal("in transactions, paid is each payment and not a running total");
        }
        Heading reserve = Stream.of(Role.CASE, Role.REPORTED)
                .flatMap(role -> of(role).stream())
                .map(columns::at)
                .findFirst()
                .orElse(Heading.of(""));
        return new StatedClaim.Kind(
                context.frame(columns.at(accident), 0, false, titles),
                transactions,
                reserve.has(Word.INCREMENTAL)
                        ? Boolean.TRUE
                        : reserve.has(Word.BALANCE, Word.CUMULATIVE) ? Boolean.FALSE : null,
                !typed.isEmpty());
    }

    /** In a loss run, incurred and reserves never include IBNR, and most dates are neither the accident's nor the valuation's. */
    static Heading heading(String text, Mapping mapping) {
        Heading heading = mapping.heading(text);
        if (heading.role() == Role.INCURRED) {
            return heading.as(Role.REPORTED);
        }
        if (mapping.columns().containsKey(text)) {
            return heading;
        }
        if (heading.role() == Role.VALUATION && !heading.has(Word.VALUATION)) {
            return heading.as(text.matches("(?i).*(last|first|latest).*") ? Role.IGNORE : Role.TRANSACTION);
        }
        return heading.has(Word.RESERVE)
                        && !heading.has(Word.DATE, Word.RECOVERY, Word.IBNR)
                        && !heading.role().isMeasure()
                ? heading.as(Role.CASE)
                : heading;
    }

    private int one(List<Integer> candidates, Role role) {
        List<Integer> found = Columns.narrow(candidates, columns::isMapped);
        if (found.size() != 1) {
            throw found.isEmpty()
                    ? context.refusal("claims need a column for the date of loss")
                    : columns.ambiguous(found, role, context);
        }
        return found.get(0);
    }

    /** The total, if there is a column for it, or else its parts: loss, medical and expense. */
    private List<Integer> parts(Role role) {
        List<Integer> found = Columns.narrow(columns.of(role), columns::isMapped);
        if (found.isEmpty() || columns.isMapped(found.get(0))) {
            return found;
        }
        List<Integer> totals =
                found.stream().filter(i -> columns.at(i).has(Word.TOTAL)).toList();
        if (!totals.isEmpty()) {
            return List.of(one(
                    Columns.narrow(totals, i -> !columns.at(i).has(Word.EXPENSE, Word.MEDICAL, Word.LOSS)), role));
        }
        List<Integer> whole = found.stream()
                .filter(i -> !columns.at(i).has(Word.LOSS, Word.EXPENSE, Word.MEDICAL))
                .toList();
        if (whole.isEmpty() || found.size() == 1) {
            return found;
        }
        throw columns.ambiguous(found, role, context);
    }

    private List<Integer> of(Role role) {
        return amounts.getOrDefault(role, List.of());
    }

    /** Returns the role of each column that is read. */
    private Map<Integer, String> describe(List<Integer> named) {
        Map<Integer, String> roles = new LinkedHashMap<>();
        Stream.of(
                        named,
                        List.of(claim, accident),
                        typed,
                        date < 0 ? List.<Integer>of() : List.of(date),
                        of(Role.PAID),
                        of(Role.CASE),
                        of(Role.REPORTED))
                .flatMap(List::stream)
                .forEach(i -> roles.put(i, Labels.of(columns.at(i).role())));
        recoveries.forEach(i -> roles.put(i, "recoveries"));
        Map<String, String> used = new LinkedHashMap<>();
        roles.forEach((i, role) -> used.put(columns.at(i).text(), role));
        context.describe(kind.transactions() ? "claim transactions" : "claim listing", columns, used);
        return roles;
    }

    @Override
    public boolean holds(Row row) {
        return !day(row.field(accident), false).isEmpty()
                && !row.field(claim).isEmpty()
                && !Heading.isTotal(row.field(claim));
    }

    /** An accident year stands for its middle, and a valuation period for its end. */
    private Map<Dates.Order, LocalDate> day(String text, boolean atEnd) {
        return days.computeIfAbsent(text + atEnd, added -> {
            Map<Dates.Order, LocalDate> readings = Dates.readings(text);
            When period = readings.isEmpty() ? Times.period(text).orElse(null) : null;
            LocalDate day = period instanceof When.Span span
                    ? Months.lastDay(
                            atEnd ? span.period().lastMonth() : span.period().firstMonth())
                    : period instanceof When.Year year
                                    && (atEnd
                                            || (scan.mapping().grain() == null
                                                    && scan.mapping().yearEnd() == null))
                            ? LocalDate.of(year.year(), atEnd ? 12 : 1, atEnd ? 31 : 1)
                            : null;
            return day == null ? readings : Map.of(Dates.Order.MDY, day, Dates.Order.DMY, day);
        });
    }

    @Override
    public boolean isUnlabelled(Row row) {
        return row.field(claim).isEmpty() && row.field(accident).isEmpty();
    }

    @Override
    public void refuse(Row row) {
        if (!isUnlabelled(row)) {
            boolean unnamed = row.field(claim).isEmpty();
            log.problem(
                    row.number(),
                    column(unnamed ? claim : accident),
                    unnamed ? "the claim has no identifier" : "this is not a date of loss");
        }
    }

    @Override
    public void read(Row row) {
        String segment = context.fits(row, false) ? segments.of(row) : null;
        Map<Dates.Order, LocalDate> when = date < 0 ? Map.of() : day(row.field(date), true);
        if (date >= 0 && when.isEmpty()) {
            log.problem(row.number(), column(date), Problem.quote(row.field(date)) + " is not a date");
        } else if (ErrorValues.isError(row.field(claim))) {
            log.problem(row.number(), column(claim), ErrorValues.cause(row.field(claim), row.address(claim)));
        } else if (segment != null) {
            watch.see(row, segment);
            scan.claims()
                    .add(
                            segment,
                            new StatedClaim(
                                    kind,
                                    row.number(),
                                    scan.codes().of(row.field(claim)),
                                    day(row.field(accident), false),
                                    when,
                                    typed.isEmpty()
                                            ? read(segment, row, of(Role.PAID))
                                            : ifOfType(segment, row, LedgerTypes.Kind.PAYMENT),
                                    typed.isEmpty()
                                            ? read(segment, row, of(Role.CASE))
                                            : ifOfType(segment, row, LedgerTypes.Kind.RESERVE),
                                    read(segment, row, of(Role.REPORTED)),
                                    typed.isEmpty()
                                            ? read(segment, row, recoveries)
                                            : ifOfType(segment, row, LedgerTypes.Kind.RECOVERY)));
        }
    }

    private List<Amounts.Amount> ifOfType(String segment, Row row, LedgerTypes.Kind wanted) {
        return types.of(
                                row.field(typed.get(0)),
                                row.number(),
                                columns.at(typed.get(0)).text())
                        == wanted
                ? requireNonNull(read(segment, row, typed.subList(1, 2)))
                : List.of();
    }

    /** Null where the table has no such column. A blank field gives no amount. */
    private @Nullable List<Amounts.Amount> read(String segment, Row row, List<Integer> from) {
        List<Amounts.Amount> parts = new ArrayList<>(from.size());
        for (int column : from) {
            if (row.field(column).equals("#N/A")) {
                log.problem(row.number(), column(column), ErrorValues.cause(row.field(column), row.address(column)));
            }
            Optional.ofNullable(context.amount(segment, row, column, () -> column(column)))
                    .ifPresentOrElse(parts::add, () -> noteMissing(row.field(column), column));
        }
        return from.isEmpty() ? null : List.copyOf(parts);
    }

    private void noteMissing(String text, int column) {
        String heading = Problem.quote(columns.at(column).text());
        if (text.isEmpty()) {
            log.decision("A blank under " + heading + " counts as no amount.");
        } else {
            log.warning(Problem.quote(text) + " under " + heading + " counts as no amount.");
        }
    }

    private String column(int index) {
        return kind.frame().column(columns.at(index).text());
    }
}
