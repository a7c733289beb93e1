package dev.reservewatch.formats.reading.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.reservewatch.formats.BadInputException;
import java.util.Iterator;

/** Splits separated text into rows, one at a time. */
final class DelimitedRows implements Iterator<Row> {
    private final Iterator<CsvRecord> records;
    private int line;

    DelimitedRows(String text, char separator) {
        this.records = CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)
                .iterator();
    }

    @Override
    public boolean hasNext() {
        try {
            return records.hasNext();
        } catch (CsvParseException e) {
            throw new BadInputException(
                    line + 1, null, "not valid CSV: a quotation mark is out of place, or the row is too long");
        }
    }

    @Override
    public Row next() {
        CsvRecord record = records.next();
        line = (int) record.getStartingLineNumber();
        return new Row(line, record.getFields());
    }
}
