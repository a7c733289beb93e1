package dev.reservewatch.formats.writing;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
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

    /** The text that a field of this class's making stands for. */
    public static String unguarded(String field) {
        return field.startsWith("'") && needsGuard(field) ? field.substring(1) : field;
    }

    private static boolean needsGuard(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        return start < text.length() && "=+-@\t\r".indexOf(text.charAt(start)) >= 0;
    }

    private static String field(@Nullable Object value) {
        if (value instanceof Double number) {
            return number(number);
        }
        if (value instanceof BigDecimal amount) {
            return amount.toPlainString();
        }
        if (value instanceof String text && needsGuard(text)) {
            // Spreadsheets run a field that starts so; the apostrophe marks it as text.
            return "'" + text;
        }
        return value == null ? "" : value.toString();
    }

    /** The shortest digits that read back as the same double, with no exponent. */
    private static String number(double value) {
        if (value == (long) value && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String shortest = NumberOutput.toString(value, true);
        return shortest.indexOf('E') < 0
                ? shortest
                : new BigDecimal(shortest).stripTrailingZeros().toPlainString();
    }
}
