package dev.reservewatch.formats.reading.grid;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.ColumnLetters;
import dev.reservewatch.formats.Limits;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row of a file as text, numbered as the user sees it.
 *
 * @param numbers the fields that a workbook holds as numbers, and not as text
 * @param scaled whether some of those are shown in thousands or millions
 * @param turn absent unless the file has this row as a column
 */
public record Row(
        int number,
        List<String> fields,
        BitSet numbers,
        boolean hidden,
        boolean scaled,
        @Nullable Turn turn) {
    private static final BitSet NONE = new BitSet();

    /** The column that it is in the file, and the row of each of its fields. */
    public record Turn(int column, List<Integer> rows) {}

    public Row(int number, List<String> fields) {
        this(number, fields, NONE, false, false, null);
    }

    public Row {
        if (number > Limits.ROWS || fields.size() > Limits.COLUMNS) {
            throw tooLarge(number);
        }
    }

    static BadInputException tooLarge(int number) {
        return new BadInputException(
                number, null, "a table has at most " + Limits.ROWS + " rows and " + Limits.COLUMNS + " columns");
    }

    /** Without the space around it; empty beyond the row's end. */
    public String field(int column) {
        return column >= 0 && column < fields.size()
                ? fields.get(column).replace('\u00a0', ' ').strip()
                : "";
    }

    public int size() {
        return fields.size();
    }

    /** How many fields hold anything. */
    public int filled() {
        int filled = 0;
        for (int i = 0; i < size(); i++) {
            filled += field(i).isEmpty() ? 0 : 1;
        }
        return filled;
    }

    public String text() {
        return IntStream.range(0, size())
                .mapToObj(this::field)
                .filter(field -> !field.isEmpty())
                .collect(joining(" "));
    }

    /** The index of the first field that holds anything, or the size. */
    public int firstFilled() {
        return IntStream.range(0, size())
                .filter(i -> !field(i).isEmpty())
                .findFirst()
                .orElse(size());
    }

    /** With the other fields emptied, so that each keeps its place. */
    public Row only(IntPredicate kept) {
        return new Row(
                number,
                IntStream.range(0, size())
                        .mapToObj(i -> kept.test(i) ? fields.get(i) : "")
                        .toList(),
                numbers,
                hidden,
                scaled,
                turn);
    }

    public int rowOf(int field) {
        return turn == null ? number : turn.rows.get(field);
    }

    public int columnOf(int field) {
        return turn == null ? field : turn.column;
    }

    /** Such as B7. */
    public String address(int field) {
        return ColumnLetters.of(columnOf(field)) + rowOf(field);
    }
}
