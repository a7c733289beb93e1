package dev.reservewatch.formats.reading;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Memory;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.reading.grid.Grid;
import dev.reservewatch.formats.reading.grid.Grids;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.layout.FileScan;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Marks;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.reading.review.Review;
import dev.reservewatch.formats.reading.spelling.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file as a grid, with how each part of it was read, whether or not it could be read whole.
 *
 * @param shape the same for files whose sheets and headings differ only in their numbers and dates
 * @param problems that refuse it
 * @param doubts warnings that a choice would settle
 * @param review absent if it is refused
 * @param cells the latest few hundred of each of its first segments
 */
public record Preview(
        String shape,
        List<Page> sheets,
        List<Marks.Found> tables,
        List<Problem> problems,
        List<Problem> doubts,
        @Nullable Review review,
        Map<String, List<Cell>> cells) {
    private static final int SHEETS = 30;
    private static final int SEGMENTS = 5;
    private static final int CELLS = 900;
    private static final int LONGEST_TEXT = 80;

    /** The top of one sheet. */
    public record Page(String name, boolean hidden, List<Line> rows, boolean more) {}

    /** One row, with a mark for each field. */
    public record Line(int number, boolean hidden, List<String> fields, List<String> marks) {}

    /** The review is that of the system which would take the file. */
    public static Preview of(
            byte[] bytes,
            Mapping mapping,
            String fileName,
            String claimKey,
            Memory memory,
            Function<Table, Review> reviewer) {
        ReadingLog log = new ReadingLog(memory);
        Map<String, List<Cell>> cells = new TreeMap<>();
        List<Problem> problems = List.of();
        Review review = null;
        try {
            Table table = TableReader.read(bytes, mapping, fileName, claimKey, log);
            review = reviewer.apply(table);
            table.segments().entrySet().stream()
                    .limit(SEGMENTS)
                    .forEach(segment -> cells.put(segment.getKey(), latest(segment.getValue())));
        } catch (BadInputException refusal) {
            problems = refusal.problems();
        }
        List<Page> sheets = pages(bytes, mapping, log.marks());
        return new Preview(shape(sheets), sheets, log.marks().tables(), problems, log.doubts(), review, cells);
    }

    private static List<Cell> latest(List<Cell> cells) {
        return cells.subList(Math.max(0, cells.size() - CELLS), cells.size());
    }

    /** As many as can be opened. */
    private static List<Page> pages(byte[] bytes, Mapping mapping, Marks marks) {
        List<Page> pages = new ArrayList<>();
        try {
            Grids.read(bytes, Memory.UNLIMITED, row -> FileScan.isHeader(row, mapping), grid -> {
                if (pages.size() < SHEETS) {
                    pages.add(page(grid, marks));
                }
            });
        } catch (BadInputException alreadyReported) {
            return pages;
        }
        return pages;
    }

    private static Page page(Grid grid, Marks marks) {
        List<Line> lines = new ArrayList<>();
        while (grid.rows().hasNext()) {
            Row row = grid.rows().next();
            if (row.number() > Marks.ROWS || lines.size() > Marks.ROWS) {
                return new Page(grid.sheet(), grid.hidden(), lines, true);
            }
            List<Integer> columns = IntStream.range(0, Math.min(row.size(), Marks.COLUMNS))
                    .boxed()
                    .toList();
            lines.add(new Line(
                    row.number(),
                    row.hidden(),
                    columns.stream()
                            .map(row::field)
                            .map(text -> text.substring(0, Math.min(LONGEST_TEXT, text.length())))
                            .toList(),
                    columns.stream()
                            .map(i -> marks.at(grid.sheet(), row.number(), i))
                            .toList()));
        }
        return new Page(grid.sheet(), grid.hidden(), lines, false);
    }

    /** Of each sheet's name and its first row of several fields, which a mapping does not change. */
    private static String shape(List<Page> sheets) {
        return Sha256.of(sheets.stream()
                .map(sheet -> sheet.name + "\n"
                        + sheet.rows.stream()
                                .map(line -> line.fields.stream()
                                        .filter(field -> !field.isEmpty())
                                        .toList())
                                .filter(fields -> fields.size() > 1)
                                .limit(1)
                                .flatMap(List::stream)
                                .filter(field -> Times.development(field).isEmpty())
                                .collect(joining("\n")))
                .collect(joining("\n"))
                .replaceAll("\\d", "")
                .toLowerCase(Locale.ROOT));
    }
}
