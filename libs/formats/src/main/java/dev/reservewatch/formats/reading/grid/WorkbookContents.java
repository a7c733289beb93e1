package dev.reservewatch.formats.reading.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** All that a reader of a workbook would see, for telling whether it has been edited. */
public final class WorkbookContents {
    private WorkbookContents() {}

    /** A line for each worksheet and for each cell that holds anything: its value, formula and format, and whether it is hidden. */
    public static List<String> of(byte[] bytes) {
        WorkbookParts.checkUnpackedSize(bytes);
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            List<String> lines = new ArrayList<>();
            for (var sheet : workbook.getSheets().toList()) {
                lines.add(sheet.getName() + " " + sheet.getVisibility());
                sheet.read()
                        .forEach(row -> row.stream()
                                .filter(cell -> cell != null && cell.getType() != CellType.EMPTY)
                                .forEach(cell -> lines.add(Arrays.asList(
                                                cell.getAddress(),
                                                cell.getValue() instanceof BigDecimal number
                                                        ? CellFormat.shown(number)
                                                        : cell.getValue(),
                                                cell.getFormula(),
                                                cell.getDataFormatString(),
                                                row.isHidden())
                                        .toString())));
            }
            return lines;
        } catch (IOException | RuntimeException e) {
            throw WorkbookParts.damaged();
        }
    }
}
