package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Grid;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Reading;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.Word;
import dev.reservewatch.formats.reading.stated.TableFrame;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Where a table stands: its file, its sheet and its header. */
record TableContext(FileScan scan, Grid grid, Row header) {
    Mapping mapping() {
        return scan.mapping();
    }

    ReadingLog log() {
        return scan.log();
    }

    private Optional<Mapping.SheetMapping> sheet() {
        return Optional.ofNullable(mapping().sheets().get(grid.sheet()));
    }

    TableFrame frame(Heading origin, int ageUnit, boolean wide, Titles titles) {
        if (titles.inThousands() && mapping().scale() == null) {
            log().decision(
                            "A title speaks of thousands or millions. Amounts are kept as written; the option scale multiplies them.");
        }
        return new TableFrame(
                grid.sheet(),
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
        Role given = sheet().map(Mapping.SheetMapping::measure)
                .orElse(
                        titled.isEmpty() || (grid.sheet().isEmpty() && scan.tableCount() == 0)
                                ? mapping().measure()
                                : null);
        if (given == null && titles.contradict(mapping())) {
            throw refusal("the titles call the amounts both paid and something else; give the option "
                    + (grid.sheet().isEmpty() ? "measure" : "sheets"));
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
                + (grid.sheet().isEmpty() ? "measure" : "sheets or measure") + ", such as paid");
    }

    /** The segment of a table whose columns name none; empty if nothing else does. */
    String defaultSegment() {
        return sheet().map(Mapping.SheetMapping::segment)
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
