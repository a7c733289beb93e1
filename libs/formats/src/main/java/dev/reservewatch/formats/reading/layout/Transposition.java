package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.When;
import dev.reservewatch.formats.reading.spelling.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a triangle that has its origins across and its ages or valuations down. */
record Transposition(Row header, List<Integer> origins, int label, List<Row> body) {
    /** The same rows if they are no such triangle. Rows below it that are no part of it stay as they were. */
    static List<Row> upright(List<Row> rows, Predicate<Row> isHeader) {
        int at = IntStream.range(0, rows.size())
                .filter(i -> isHeader.test(rows.get(i)))
                .findFirst()
                .orElse(-1);
        int first = at < 0 ? -1 : WideHeader.firstColumn(rows.get(at)).orElse(-1);
        if (first < 0 || at + 1 == rows.size()) {
            return rows;
        }
        Row header = rows.get(at);
        List<Row> below = rows.subList(at + 1, rows.size());
        List<Integer> origins = IntStream.range(first, header.size())
                .filter(i -> Times.origin(header.field(i)).isPresent())
                .boxed()
                .toList();
        int label = below.stream().mapToInt(Row::firstFilled).limit(3).min().orElseThrow();
        List<Row> body = below.stream()
                .dropWhile(row -> !isDevelopment(row, label) && !TableFinder.hasFigures(row))
                .takeWhile(row -> isDevelopment(row, label))
                .toList();
        Transposition table = new Transposition(header, origins, label, body);
        if (origins.size() < 2
                || body.size() < 2
                || !table.hasOneLabel(first)
                || !(table.hasAgesDown() || table.hasValuationsDown())) {
            return rows;
        }
        List<Row> turned = new ArrayList<>(rows.subList(0, at));
        for (int from = 0; from < below.size(); ) {
            List<Row> block = below.stream()
                    .skip(from)
                    .takeWhile(row -> isDevelopment(row, label))
                    .toList();
            if (block.isEmpty()) {
                turned.add(below.get(from++));
            } else {
                // A later block under the same years is a triangle of its own, with the row above it for a header.
                Row top = block.equals(body) ? header : new Row(block.get(0).number() - 1, header.fields());
                turned.addAll(new Transposition(top, origins, label, block).turned());
                from += block.size();
            }
        }
        return turned;
    }

    private static boolean isDevelopment(Row row, int label) {
        return Times.development(row.field(label)).isPresent();
    }

    private boolean hasOneLabel(int first) {
        return label < first
                && body.stream()
                        .allMatch(row -> IntStream.range(0, first)
                                .allMatch(i -> i == label || row.field(i).isEmpty()));
    }

    /** Numbered origins by calendar year look the same, but for lacking their first cells. */
    private boolean hasAgesDown() {
        return body.stream().allMatch(row -> Times.period(row.field(label)).isEmpty())
                && (body.stream()
                                .anyMatch(
                                        row -> Times.numbered(row.field(label)).isEmpty())
                        || Heading.of(header.field(label)).has(Word.AGE, Word.DEVELOPMENT)
                        || hasAmount(body.get(body.size() - 1), origins.get(0)));
    }

    /** Read the usual way, every amount off the diagonal would be valued before its origin. */
    private boolean hasValuationsDown() {
        boolean later = false;
        for (Row row : body) {
            for (int column : origins) {
                int[] valued = months(row.field(label));
                int[] origin = months(header.field(column));
                if (valued.length == 0 || (origin.length > 0 && hasAmount(row, column) && valued[1] < origin[0])) {
                    return false;
                }
                later |= origin.length > 0 && hasAmount(row, column) && valued[0] > origin[1];
            }
        }
        return later;
    }

    /** The first and the last, or none. */
    private static int[] months(String period) {
        When when = Times.period(period).orElse(null);
        if (when instanceof When.Year year) {
            return new int[] {year.year() * 12, year.year() * 12 + 11};
        }
        if (when instanceof When.Span span) {
            return new int[] {span.period().firstMonth(), span.period().lastMonth()};
        }
        return when instanceof When.Day day ? new int[] {Months.of(day.date()), Months.of(day.date())} : new int[0];
    }

    private static boolean hasAmount(Row row, int column) {
        return Amounts.isNumber(row.field(column)) && row.field(column).matches(".*[1-9].*");
    }

    /** A column before the origins, such as one of prior years, and any after them become rows too. */
    private List<Row> turned() {
        List<Row> source = Stream.concat(Stream.of(header), body.stream()).toList();
        List<Integer> numbers = source.stream().map(Row::number).toList();
        int width = source.stream().mapToInt(Row::size).max().orElseThrow();
        List<Row> turned = new ArrayList<>();
        for (int i = label; i < width; i++) {
            int column = i;
            List<String> fields = new ArrayList<>(
                    source.stream().map(row -> row.field(column)).toList());
            if (column == label) {
                fields.set(0, corner(fields.get(0)));
            }
            BitSet typed = new BitSet();
            IntStream.range(0, source.size())
                    .filter(row -> source.get(row).numbers().get(column))
                    .forEach(typed::set);
            turned.add(new Row(
                    header.number(),
                    fields,
                    typed,
                    body.stream().anyMatch(Row::hidden),
                    body.get(0).scaled(),
                    new Row.Turn(column, numbers)));
        }
        return turned;
    }

    /** It heads the origins now, and keeps only what it says of the amounts. */
    private static String corner(String text) {
        Heading heading = Heading.of(text);
        return heading.role() == Role.ORIGIN || heading.role().isMeasure() ? text : "origin";
    }
}
