package dev.reservewatch.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.reservewatch.formats.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Splits comma-separated text into rows. */
final class CsvRows {
    private CsvRows() {}

    static List<Row> read(String text) {
        List<Row> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)) {
            for (CsvRecord record : csv) {
                Row.add(rows, new Row((int) record.getStartingLineNumber(), record.getFields()));
            }
        } catch (CsvParseException | IOException e) {
            int row = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).number() + 1;
            throw new BadInputException(
                    row, null, "not valid CSV: a quotation mark is out of place, or the row is too long");
        }
        return rows;
    }
}
