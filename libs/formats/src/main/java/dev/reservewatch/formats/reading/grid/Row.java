package dev.reservewatch.formats.reading.grid;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import java.util.List;
import java.util.stream.IntStream;

/** A row of a file as text, numbered as the user sees it. */
public record Row(int number, List<String> fields) {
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
}
