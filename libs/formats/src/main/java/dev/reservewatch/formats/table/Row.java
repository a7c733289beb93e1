package dev.reservewatch.formats.table;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import java.util.List;

/** A row of a file as text, numbered as the user sees it. */
record Row(int number, List<String> fields) {

    /** Without the space around it; empty beyond the row's end. */
    String field(int column) {
        return column >= 0 && column < fields.size() ? fields.get(column).strip() : "";
    }

    boolean isBlank() {
        return fields.stream().allMatch(String::isBlank);
    }

    static void add(List<Row> rows, Row row) {
        if (rows.size() > Limits.ROWS || row.fields.size() > Limits.COLUMNS) {
            throw new BadInputException(
                    row.number,
                    null,
                    "a table has at most " + Limits.ROWS + " rows and " + Limits.COLUMNS + " columns");
        }
        if (!row.isBlank()) {
            rows.add(row);
        }
    }
}
