package dev.reservewatch.formats.reading.grid;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.reading.spelling.Amounts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** Reads each sheet of an xlsx file. A formula counts as the value that was saved with it. */
public final class Workbooks {
    /** A spreadsheet keeps 15 digits; any further ones in the file are binary noise. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|mmm");

    private Workbooks() {}

    static void read(byte[] bytes, Consumer<Grid> reader) {
        try {
            checkUnpackedSize(bytes);
            try (ReadableWorkbook workbook = library(
                    () -> new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true)))) {
                var sheets = workbook.getSheets().toList();
                if (sheets.size() > Limits.SHEETS) {
                    throw new BadInputException("a workbook has at most " + Limits.SHEETS + " sheets");
                }
                for (var sheet : sheets) {
                    try (var rows = library(sheet::openStream)) {
                        reader.accept(new Grid(requireNonNullElse(sheet.getName(), ""), '\0', rows(rows.iterator())));
                    }
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw damaged();
        }
    }

    /** A line for each worksheet and for each cell that holds anything: its value, formula and format, and whether it is hidden. */
    public static List<String> contents(byte[] bytes) {
        try {
            checkUnpackedSize(bytes);
            try (ReadableWorkbook workbook = library(
                    () -> new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true)))) {
                List<String> lines = new ArrayList<>();
                for (var sheet : workbook.getSheets().toList()) {
                    lines.add(sheet.getName() + " " + sheet.getVisibility());
                    library(sheet::read)
                            .forEach(row -> row.stream()
                                    .filter(cell -> cell != null && cell.getType() != CellType.EMPTY)
                                    .forEach(cell -> lines.add(Arrays.asList(
                                                    cell.getAddress(),
                                                    text(cell),
                                                    cell.getFormula(),
                                                    cell.getDataFormatString(),
                                                    row.isHidden())
                                            .toString())));
                }
                return lines;
            }
        } catch (IOException | UncheckedIOException e) {
            throw damaged();
        }
    }

    private static Iterator<Row> rows(Iterator<org.dhatim.fastexcel.reader.Row> rows) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return library(rows::hasNext);
            }

            @Override
            public Row next() {
                var row = library(rows::next);
                List<String> fields = library(
                        () -> row.stream().map(Workbooks::text).collect(Collectors.toCollection(ArrayList::new)));
                while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
                    fields.remove(fields.size() - 1);
                }
                return new Row(row.getRowNum(), fields);
            }
        };
    }

    private static String text(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return DATE_FORMAT
                                    .matcher(requireNonNullElse(cell.getDataFormatString(), ""))
                                    .find()
                            && number.intValue() > 366
                            && cell.getType() == CellType.NUMBER
                    ? cell.asDate().toLocalDate().toString()
                    : plain(number.round(SHOWN).stripTrailingZeros());
        }
        if (cell.getValue() == null && cell.getType() != CellType.EMPTY) {
            return cell.getType() == CellType.ERROR
                    ? requireNonNullElse(cell.getRawValue(), "#ERROR")
                    : "#a formula with no saved value";
        }
        return Objects.toString(cell.getValue(), "");
    }

    private static String plain(BigDecimal number) {
        return Math.abs(number.scale()) > 40 ? number.toString() : Amounts.unmistakable(number.toPlainString());
    }

    private static void checkUnpackedSize(byte[] bytes) throws IOException {
        try (ZipFile zip = library(() -> ZipFile.builder().setByteArray(bytes).get())) {
            long size = 0;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = library(() -> zip.getInputStream(entry))) {
                    byte[] buffer = new byte[1 << 16];
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        size += read;
                        Limits.checkSize(size, Limits.WORKBOOK_BYTES);
                    }
                }
            }
        }
    }

    /** The library meets a damaged file with whatever exception comes first. */
    private static <T> T library(Callable<T> call) {
        try {
            return call.call();
        } catch (Exception e) {
            throw damaged();
        }
    }

    private static BadInputException damaged() {
        return new BadInputException("this is not an xlsx workbook, or it is damaged");
    }
}
