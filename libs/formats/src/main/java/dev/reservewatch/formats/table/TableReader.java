package dev.reservewatch.formats.table;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Text;
import dev.reservewatch.formats.json.Documents;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the canonical table, as CSV or JSON. */
public final class TableReader {
    private TableReader() {}

    /**
     * Reads it whole or not at all.
     *
     * @param segment for rows that name none
     * @throws BadInputException naming the row, column and cause of each fault, up to twenty
     */
    public static Table read(byte[] bytes, @Nullable String segment) {
        Limits.checkSize(bytes.length, Limits.TABLE_BYTES);
        String text = Text.decode(bytes);
        List<Row> rows = Documents.looksLikeJson(text) ? JsonRows.read(text) : CsvRows.read(text);
        if (rows.size() < 2) {
            throw new BadInputException("the table has no rows of data");
        }
        return new CanonicalTable(rows.get(0), segment).read(rows.subList(1, rows.size()));
    }
}
