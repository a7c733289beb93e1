package dev.reservewatch.formats.writing;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.reservewatch.formats.FormulaGuard;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which numbers keep full precision and text never becomes a formula. */
public final class Csv {
    private final CsvWriter csv;

    public Csv(Writer out, List<String> header) {
        this.csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(1 << 16)
                .build(out);
        row(header);
    }

    /** A text as it stands in a row, quoted if it must be. */
    static String quoted(String text) {
        String field = FormulaGuard.guarded(text);
        boolean plain = field.indexOf(',') < 0
                && field.indexOf('"') < 0
                && field.indexOf('\n') < 0
                && field.indexOf('\r') < 0
                && !field.startsWith("#");
        return plain ? field : '"' + field.replace("\"", "\"\"") + '"';
    }

    /** A null is an empty field. */
    public void row(List<? extends @Nullable Object> values) {
        String[] fields = new String[values.size()];
        Arrays.setAll(fields, i -> field(values.get(i)));
        csv.writeRecord(fields);
    }

    public void row(@Nullable Object... values) {
        row(Arrays.asList(values));
    }

    public void flush() throws IOException {
        csv.flush();
    }

    private static String field(@Nullable Object value) {
        if (value instanceof Double number) {
            return number(number);
        }
        if (value instanceof BigDecimal amount) {
            return amount.toPlainString();
        }
        if (value instanceof String text) {
            return FormulaGuard.guarded(text);
        }
        return value == null ? "" : value.toString();
    }

    /** The shortest digits that read back as the same double, with no exponent. */
    static String number(double value) {
        if (value == (long) value && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String shortest = NumberOutput.toString(value, true);
        return shortest.indexOf('E') < 0
                ? shortest
                : new BigDecimal(shortest).stripTrailingZeros().toPlainString();
    }
}
