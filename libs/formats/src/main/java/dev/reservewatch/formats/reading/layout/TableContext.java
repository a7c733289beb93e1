package dev.reservewatch.formats.reading.layout;

import static java.util.stream.Collectors.mapping;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Grid;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Reading;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.ErrorValues;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.Word;
import dev.reservewatch.formats.reading.stated.AmountSource;
import dev.reservewatch.formats.reading.stated.Place;
import dev.reservewatch.formats.reading.stated.TableFrame;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a table stands: its file, its sheet and its header. */
record TableContext(FileScan scan, Grid grid, Row header) {
    Mapping mapping() {
        return scan.mapping();
    }

    ReadingLog log() {
        return scan.log();
    }

    /** Of the header's first cell, with its sheet. */
    String address() {
        return (grid.sheet().isEmpty() ? "" : grid.sheet() + "!") + header.address(header.firstFilled());
    }

    /** What the mapping says of this table, or else of its sheet. */
    private <T> Optional<T> given(Function<Mapping.SheetMapping, @Nullable T> key) {
        return Optional.ofNullable(mapping().tables().get(address()))
                .<T>map(key)
                .or(() -> Optional.ofNullable(mapping().sheets().get(grid.sheet()))
                        .<T>map(key));
    }

    Optional<Role> givenMeasure() {
        return given(Mapping.SheetMapping::measure);
    }

    /** Null for a cell with no figure, and for one whose fault has been reported. */
    Amounts.@Nullable Amount amount(String segment, Row row, int column, Supplier<String> named) {
        Amounts.Amount amount = written(segment, row, column, named);
        BigDecimal scale = mapping().tables().isEmpty() && mapping().sheets().isEmpty()
                ? null
                : given(Mapping.SheetMapping::scale).orElse(null);
        return amount == null || scale == null
                ? amount
                : new Amounts.Amount(amount.value().multiply(scale), amount.open(), amount.dash());
    }

    private Amounts.@Nullable Amount written(String segment, Row row, int column, Supplier<String> named) {
        String text = row.field(column);
        try {
            if (row.numbers().get(column) && !text.isEmpty()) {
                return Amounts.exact(text);
            }
            if (ErrorValues.isError(text) && !Amounts.isAbsent(text)) {
                throw new IllegalArgumentException(ErrorValues.cause(text, row.address(column)));
            }
            Amounts.Amount amount = scan.numbers().read(text, () -> "row " + row.rowOf(column));
            scan.checkCurrency(segment, text);
            if (amount == null && (text.startsWith("#") || text.equalsIgnoreCase("nan"))) {
                log().decision("Cells of " + text + " count as no amount.");
            }
            return amount;
        } catch (IllegalArgumentException e) {
            log().problem(row.rowOf(column), named.get(), String.valueOf(e.getMessage()));
            return null;
        }
    }

    void state(String segment, Place place, AmountSource source, Row row, int column) {
        scan.amounts()
                .add(
                        segment,
                        place,
                        source,
                        amount(segment, row, column, () -> place.columnOf(source)),
                        row.field(column));
    }

    TableFrame frame(Heading origin, int ageUnit, boolean wide, Titles titles) {
        return new TableFrame(
                grid.sheet(),
                address(),
                header.number(),
                origin.text(),
                origin.months().orElse(0),
                ageUnit,
                wide,
                mapping().valuation() != null ? mapping().valuation() : titles.valuation());
    }

    /** The measure of a table whose columns name none. The option stands over a title only for a file of text. */
    Optional<Heading> measure(Titles titles) {
        Optional<Heading> titled = titles.measure(mapping());
        boolean byOption =
                givenMeasure().isEmpty() && (titled.isEmpty() || (grid.sheet().isEmpty() && scan.tableCount() == 0));
        Role given = byOption ? mapping().measure() : givenMeasure().orElse(null);
        if (byOption) {
            log().used("measure");
        }
        if (given != null && titled.filter(title -> title.has(Word.RATIO)).isPresent()) {
            log().warning("The title of the table at " + address()
                    + " speaks of ratios, and its cells are read as amounts.");
        }
        if (given == null && titles.contradict(mapping())) {
            throw refusal("the titles call the amounts both paid and something else; give the option "
                            + (grid.sheet().isEmpty() ? "measure" : "sheets"))
                    .offering(measures());
        }
        return given != null
                ? Optional.of(new Heading(Labels.of(given), Set.of(Word.VALUE), given))
                : titled.or(() -> scan.tableCount() == 0 && grid.sheet().isEmpty()
                        ? Titles.named(scan.fileName(), mapping()).filter(name -> name.role() != Role.IGNORE)
                        : Optional.empty());
    }

    BadInputException refusal(String cause) {
        return new BadInputException(
                header.number(),
                null,
                (grid.sheet().isEmpty() ? "" : "in sheet " + Problem.quote(grid.sheet()) + ", ") + cause);
    }

    BadInputException noMeasure() {
        return refusal("nothing says what the amounts are; add a title, or give the option "
                        + (grid.sheet().isEmpty() ? "measure" : "sheets or measure") + ", such as paid")
                .offering(measures());
    }

    private List<Choice> measures() {
        return Stream.of(Role.PAID, Role.REPORTED, Role.BOOKED, Role.CASE, Role.REPORTED_COUNT, Role.CLOSED_COUNT)
                .map(Labels::of)
                .map(measure -> new Choice(
                        "It holds " + measure.replace('-', ' '),
                        Map.of("tables", Map.of(address(), Map.of("measure", measure)))))
                .toList();
    }

    /** The segment of a table whose columns name none; empty if nothing else does. */
    String defaultSegment() {
        return given(Mapping.SheetMapping::segment)
                .orElse(mapping().segment() != null ? mapping().segment() : scan.fileName());
    }

    void describe(String layout, Columns columns, Map<String, String> used) {
        scan.addTable(new Reading.Block(
                grid.sheet(),
                header.number(),
                layout,
                used,
                columns.headings().stream()
                        .map(Heading::text)
                        .filter(text -> !text.isEmpty()
                                && !used.containsKey(text)
                                && Times.development(text).isEmpty())
                        .toList()));
    }

    /** A stray separator would move every later amount one column along. */
    boolean fits(Row row, boolean mayBeShort) {
        if (row.size() == header.size()) {
            return true;
        }
        boolean tooLong = IntStream.range(header.size(), row.size())
                .anyMatch(i -> !row.field(i).isEmpty());
        boolean tooShort = !mayBeShort
                && IntStream.range(row.size(), header.size())
                        .anyMatch(i -> !header.field(i).isEmpty());
        if (grid.isDelimited() && (tooLong || tooShort)) {
            log().problem(row.number(), null, "it has " + row.size() + " fields, and the header has " + header.size());
            return false;
        }
        return true;
    }
}
