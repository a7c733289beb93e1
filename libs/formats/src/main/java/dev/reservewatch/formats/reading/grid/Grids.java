package dev.reservewatch.formats.reading.grid;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Memory;
import dev.reservewatch.formats.document.Documents;
import dev.reservewatch.formats.document.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Opens a file by what its bytes are, whatever it is called. */
public final class Grids {
    private static final int SAMPLE_ROWS = 200;

    /** The memory for each byte of a file, as text and as a tree of objects. */
    private static final long DECODED = 3;

    private static final long PARSED = 15;

    private Grids() {}

    /**
     * Hands over each grid in turn, and returns a description of the format.
     *
     * @param isHeader decides among separators: the right one is that under which some row is a header
     */
    public static String read(byte[] bytes, Memory memory, Predicate<Row> isHeader, Consumer<Grid> reader) {
        Limits.checkSize(bytes.length, Limits.TABLE_BYTES);
        if (startsWith(bytes, 0x1f, 0x8b)) {
            return "gzipped " + readUnpacked(gunzip(bytes, memory), memory, isHeader, reader);
        }
        return readUnpacked(bytes, memory, isHeader, reader);
    }

    private static String readUnpacked(byte[] bytes, Memory memory, Predicate<Row> isHeader, Consumer<Grid> reader) {
        if (startsWith(bytes, 'P', 'K', 3, 4)) {
            Workbooks.read(bytes, memory, reader);
            return "xlsx";
        }
        if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            memory.take(PARSED * bytes.length);
            OldWorkbooks.read(bytes, reader);
            return "xls";
        }
        memory.take(DECODED * bytes.length);
        Charset charset = Text.charsetOf(bytes);
        String text = Text.decode(bytes, charset);
        if (Documents.looksLikeJson(text)) {
            memory.take(PARSED * bytes.length);
            reader.accept(new Grid("", '\0', JsonRows.read(text).iterator()));
            return "JSON";
        }
        char separator = "\t;|"
                .chars()
                .filter(candidate -> text.indexOf(candidate) >= 0 && hasHeader(text, (char) candidate, isHeader))
                .mapToObj(found -> (char) found)
                .findFirst()
                .orElse(',');
        reader.accept(new Grid("", separator, new DelimitedRows(text, separator)));
        return charset.name() + " text separated by "
                + switch (separator) {
                    case '\t' -> "tabs";
                    case ';' -> "semicolons";
                    case '|' -> "bars";
                    default -> "commas";
                };
    }

    static void checkSheets(int count) {
        if (count > Limits.SHEETS) {
            throw new BadInputException("a workbook has at most " + Limits.SHEETS + " sheets");
        }
    }

    private static boolean hasHeader(String text, char separator, Predicate<Row> isHeader) {
        try {
            Iterator<Row> rows = new DelimitedRows(text, separator);
            for (int i = 0; i < SAMPLE_ROWS && rows.hasNext(); i++) {
                if (isHeader.test(rows.next())) {
                    return true;
                }
            }
            return false;
        } catch (BadInputException notThisSeparator) {
            return false;
        }
    }

    private static byte[] gunzip(byte[] packed, Memory memory) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
            // Counted before it is kept, so that a file which unpacks without end takes no memory.
            long size = in.skip(Limits.TABLE_BYTES + 1L);
            Limits.checkSize(size, Limits.TABLE_BYTES);
            memory.take(2 * size);
            try (InputStream again = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
                return again.readAllBytes();
            }
        } catch (IOException e) {
            throw new BadInputException("the gzip file is damaged or cut short");
        }
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xff) == mark[i]);
    }
}
