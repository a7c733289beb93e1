package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Grid;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.result.Marks;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.ErrorValues;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Word;
import dev.reservewatch.formats.reading.stated.TableFrame;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Walks down a grid, telling titles, headers, data and totals apart. No row of figures is dropped without a word. */
final class TableFinder {
    private final FileScan scan;
    private final ReadingLog log;
    private final Grid grid;
    private final Titles titles;
    private @Nullable Layout layout;
    private boolean inData;
    private boolean pastData;
    private boolean retitled;
    private @Nullable Row unplaced;
    private @Nullable TableContext context;
    private int lastRead;
    private @Nullable LocalDate datedAtLastRow;

    /** A date in the titles of the panel before, on the same sheet, holds here too. */
    TableFinder(FileScan scan, Grid grid, @Nullable TableFinder before) {
        this.scan = scan;
        this.log = scan.log();
        this.grid = grid;
        this.titles = new Titles(grid.sheet(), before == null ? null : before.titles.valuation());
    }

    void walk() {
        while (grid.rows().hasNext()) {
            Row row = grid.rows().next();
            try {
                take(row);
            } catch (BadInputException refusal) {
                throw context == null
                                || (grid.sheet().isEmpty() && !scan.hasSeveralTables())
                                || refusal.problems().size() > 1
                        ? refusal
                        : refusal.offering(List.of(TableFrame.leavingOut(context.address())));
            }
        }
        passUnplaced();
        Optional.ofNullable(titles.valuation())
                .filter(date -> !date.equals(datedAtLastRow) && lastRead > 0)
                .ifPresent(log::dateBelow);
    }

    private void take(Row row) {
        if (row.filled() == 0) {
            return;
        }
        // A row that was not turned with its triangle has other columns than the triangle now has.
        boolean aligned =
                context == null || (row.turn() == null) == (context.header().turn() == null);
        if (layout != null && aligned && row.filled() > 1 && layout.holds(row)) {
            data(row, layout);
        } else if (layout instanceof WideTable && aligned && row.number() <= lastRead + 1 && layout.holds(row)) {
            scan.passOver(grid, row, "its origin has no amounts");
            lastRead = row.number();
        } else {
            other(row, aligned);
        }
    }

    private void passUnplaced() {
        if (unplaced != null && layout != null) {
            scan.passOver(grid, unplaced, "it has no origin");
        }
    }

    void checkFoundHeader() {
        if (layout == null) {
            throw new BadInputException(
                    unplaced == null ? null : unplaced.number(), null, Columns.whyNoHeader(unplaced, scan.mapping()));
        }
    }

    private void data(Row row, Layout current) {
        if (unplaced != null) {
            current.refuse(unplaced);
        }
        Layout reading = retitled ? current.under(titles) : current;
        reading.read(row);
        if (!inData
                && !reading.isIgnored()
                && titles.inThousands()
                && scan.mapping().scale() == null) {
            log.decision(
                    row.scaled()
                            ? "Amounts are shown in thousands or millions by their format, and are read whole."
                            : "A title speaks of thousands or millions. Amounts are kept as written; the option scale multiplies them.");
        }
        lastRead = row.number();
        if (!inData || retitled) {
            datedAtLastRow = titles.valuation();
            titles.clear();
        }
        layout = reading;
        unplaced = null;
        inData = true;
        pastData = false;
        retitled = false;
    }

    private void other(Row row, boolean aligned) {
        boolean summary = isSummary(row);
        Layout next = summary ? null : header(row);
        if (next != null) {
            passUnplaced();
            scan.mark(grid, row, Marks.HEADER);
            layout = next;
            unplaced = null;
            inData = false;
            pastData = false;
            retitled = false;
            lastRead = row.number();
        } else if (layout == null || !hasFigures(row)) {
            checkNoError(row, summary);
            title(row, summary);
        } else {
            figures(row, layout, summary, aligned);
        }
    }

    /** A row of figures that is none of its table's. */
    private void figures(Row row, Layout table, boolean summary, boolean aligned) {
        if (table.isIgnored() && aligned) {
            table.refuse(row);
        } else if (summary || !aligned || (pastData && table instanceof WideTable)) {
            scan.passOver(grid, row, summary ? "totals or factors" : "it is below the triangle");
            pastData = inData;
        } else if (table.isUnlabelled(row) || (inData && isAside(row))) {
            // Totals with no label, or a note, unless more origins follow.
            checkNoError(row, table.isUnlabelled(row));
            unplaced = inData && unplaced == null ? row : unplaced;
            if (!row.equals(unplaced)) {
                scan.passOver(grid, row, "it has no origin");
            }
        } else if (checkNoError(row, false)) {
            table.refuse(row);
        }
    }

    /** Figures under a label of words, set apart from the table, such as a rate that the workbook uses. */
    private boolean isAside(Row row) {
        String label = row.field(row.firstFilled());
        return (layout instanceof WideTable || !grid.sheet().isEmpty())
                && (row.number() > lastRead + 1 || row.turn() != null)
                && !(layout instanceof ClaimTable)
                && label.matches("\\D{3,}(\\d{4})?\\D*")
                && label.matches(".*\\p{L}{3}.*");
    }

    /** A row of errors next to a table's rows was one of them. */
    private boolean checkNoError(Row row, boolean summary) {
        if (layout == null || layout.isIgnored() || summary || pastData || row.number() > lastRead + 1) {
            return true;
        }
        OptionalInt error = IntStream.range(0, row.size())
                .filter(i -> ErrorValues.isError(row.field(i)))
                .findFirst();
        error.ifPresent(i -> {
            log.problem(
                    row.rowOf(i),
                    null,
                    (grid.sheet().isEmpty() ? "" : "in sheet " + Problem.quote(grid.sheet()) + ", ")
                            + ErrorValues.cause(row.field(i), row.address(i)));
            lastRead = row.number();
        });
        return error.isEmpty();
    }

    private void title(Row row, boolean summary) {
        if (layout instanceof LongTable table && !summary && table.isCutShort(row)) {
            table.refuse(row);
        }
        if (hasFigures(row) || IntStream.range(0, row.size()).anyMatch(i -> ErrorValues.isError(row.field(i)))) {
            scan.passOver(grid, row, "it is in no table");
        } else {
            scan.mark(grid, row, Marks.TITLE);
        }
        scan.sawWords(row.text());
        titles.add(row.text());
        retitled = inData;
        pastData |= inData && summary;
        if (layout == null && (unplaced == null || (row.filled() > unplaced.filled() && !hasFigures(row)))) {
            unplaced = row;
        }
    }

    private @Nullable Layout header(Row row) {
        if (row.filled() < 2) {
            return null;
        }
        Columns columns = Columns.of(row, scan.mapping());
        OptionalInt first = WideHeader.firstColumn(row);
        boolean known = first.isPresent() || columns.isLong();
        if (!known && !(inData && columns.has(Role.ORIGIN) && !hasFigures(row) && row.number() > lastRead + 1)) {
            return null;
        }
        columns.headings().forEach(heading -> scan.sawHeading(heading.text()));
        TableContext table = new TableContext(scan, grid, row);
        context = table;
        scan.sawTable(table.address());
        log.marks().add(new Marks.Found(grid.sheet(), table.address(), columns.roles()));
        return Layouts.under(table, columns, first, titles);
    }

    static boolean hasFigures(Row row) {
        return IntStream.range(0, row.size()).anyMatch(i -> Amounts.isNumber(row.field(i)));
    }

    /** A label of totals or factors, before any figure. A header that merely has such a column has other words too. */
    private boolean isSummary(Row row) {
        for (int i = 0; i < row.size() && (i == 0 || !Amounts.isNumber(row.field(i))); i++) {
            Heading label = Heading.of(row.field(i));
            if (label.has(Word.TOTAL, Word.RATIO)
                    || (layout instanceof WideTable
                            && label.text().matches("(?i)tail.*|.*to ult.*|latest.*|m(in|ax)(imum)?"))) {
                return !Columns.of(row, scan.mapping()).isLong() && (hasFigures(row) || row.filled() == 1);
            }
        }
        return false;
    }
}
