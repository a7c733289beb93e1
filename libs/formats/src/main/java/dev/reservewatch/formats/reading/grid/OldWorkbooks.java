package dev.reservewatch.formats.reading.grid;

import static java.util.stream.Collectors.toSet;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;

/** Reads each sheet of an xls file. The library holds it whole, so it has a lower limit. */
final class OldWorkbooks {
    private static final int MOST_BYTES = 32 << 20;

    private OldWorkbooks() {}

    static void read(byte[] bytes, Consumer<Grid> reader) {
        Limits.checkSize(bytes.length, MOST_BYTES);
        grids(bytes).forEach(reader);
    }

    private static List<Grid> grids(byte[] bytes) {
        try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            Grids.checkSheets(book.getNumberOfSheets());
            return IntStream.range(0, book.getNumberOfSheets())
                    .mapToObj(index -> grid(book, index))
                    .toList();
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged file with whatever exception comes first.
            throw new BadInputException(
                    "this is a password-protected, a damaged or a very old Excel file; save it as a plain .xlsx or as CSV");
        }
    }

    private static Grid grid(HSSFWorkbook book, int index) {
        HSSFSheet sheet = book.getSheetAt(index);
        List<Row> rows = new ArrayList<>();
        for (var row : sheet) {
            RowBuilder built = new RowBuilder(
                    row.getRowNum() + 1, book.getInternalWorkbook().isUsing1904DateWindowing());
            row.forEach(cell -> put(built, cell));
            rows.add(built.build(row.getZeroHeight()));
        }
        return new Grid(
                sheet.getSheetName(),
                '\0',
                rows.iterator(),
                book.isSheetHidden(index) || book.isSheetVeryHidden(index),
                IntStream.range(0, 256).filter(sheet::isColumnHidden).boxed().collect(toSet()));
    }

    private static void put(RowBuilder row, Cell cell) {
        int column = cell.getColumnIndex();
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC ->
                row.number(
                        column,
                        BigDecimal.valueOf(cell.getNumericCellValue()),
                        CellFormat.of(
                                cell.getCellStyle().getDataFormat(),
                                cell.getCellStyle().getDataFormatString()));
            case STRING -> row.text(column, cell.getStringCellValue());
            case BOOLEAN -> row.text(column, String.valueOf(cell.getBooleanCellValue()));
            case ERROR ->
                row.text(column, FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> row.text(column, "");
        }
    }
}
