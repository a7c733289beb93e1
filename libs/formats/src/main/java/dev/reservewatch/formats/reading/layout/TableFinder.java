package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Grid;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Word;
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

    TableFinder(FileScan scan, Grid grid) {
        this.scan = scan;
        this.log = scan.log();
        this.grid = grid;
        this.titles = new Titles(grid.sheet());
    }

    void walk() {
        int tablesBefore = scan.tableCount();
        while (grid.rows().hasNext()) {
            Row row = grid.rows().next();
            if (row.filled() == 0) {
                continue;
            }
            if (layout != null && row.filled() > 1 && layout.holds(row)) {
                data(row, layout);
            } else {
                other(row);
            }
        }
        if (scan.tableCount() == tablesBefore && !grid.sheet().isEmpty()) {
            log.warning("Sheet " + Problem.quote(grid.sheet()) + " holds no table that can be read, and is ignored.");
        } else if (scan.tableCount() == tablesBefore && layout == null) {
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
        if (!inData || retitled) {
            titles.clear();
        }
        layout = reading;
        unplaced = null;
        inData = true;
        pastData = false;
        retitled = false;
    }

    private void other(Row row) {
        boolean summary = isSummary(row);
        Layout next = summary ? null : header(row);
        if (next != null) {
            layout = next;
            unplaced = null;
            inData = false;
            pastData = false;
            retitled = false;
        } else if (layout == null || figures(row) == 0) {
            title(row, summary);
        } else if (summary || (pastData && layout instanceof WideTable)) {
            log.decision("Rows of totals or factors are ignored"
                    + (grid.sheet().isEmpty() ? "." : " in sheet " + Problem.quote(grid.sheet()) + "."));
            pastData = inData;
        } else if (layout.isUnlabelled(row)) {
            // Totals with no label, unless more origins follow.
            unplaced = inData ? row : null;
        } else {
            layout.refuse(row);
        }
    }

    private void title(Row row, boolean summary) {
        if (layout instanceof LongTable table && !summary && table.isCutShort(row)) {
            table.refuse(row);
        }
        titles.add(row.text());
        retitled = inData;
        pastData |= inData && summary;
        if (layout == null && (unplaced == null || (row.filled() > unplaced.filled() && figures(row) == 0))) {
            unplaced = row;
        }
    }

    private @Nullable Layout header(Row row) {
        if (row.filled() < 2) {
            return null;
        }
        Columns columns = Columns.of(row, scan.mapping());
        OptionalInt first = WideHeader.firstColumn(row);
        if (first.isEmpty() && !columns.isLong()) {
            return null;
        }
        columns.headings().forEach(heading -> scan.sawHeading(heading.text()));
        TableContext context = new TableContext(scan, grid, row);
        if (first.isEmpty() && columns.has(Role.CLAIM)) {
            return new ClaimTable(context, titles);
        }
        return first.isPresent()
                ? new WideTable(context, columns, first.getAsInt(), titles)
                : new LongTable(context, columns, titles);
    }

    private static long figures(Row row) {
        return IntStream.range(0, row.size())
                .filter(i -> Amounts.isNumber(row.field(i)))
                .count();
    }

    /** A label of totals or factors, before any figure. A header that merely has such a column has other words too. */
    private boolean isSummary(Row row) {
        for (int i = 0; i < row.size() && (i == 0 || !Amounts.isNumber(row.field(i))); i++) {
            Heading label = Heading.of(row.field(i));
            if (label.has(Word.TOTAL, Word.RATIO)
                    || (layout instanceof WideTable
                            && label.text().matches("(?i)tail.*|.*to ult.*|latest.*|m(in|ax)(imum)?"))) {
                return !Columns.of(row, scan.mapping()).isLong() && (figures(row) > 0 || row.filled() == 1);
            }
        }
        return false;
    }
}
