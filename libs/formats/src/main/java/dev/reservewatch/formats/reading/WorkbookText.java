package dev.reservewatch.formats.reading;

import dev.reservewatch.formats.reading.grid.Grids;
import dev.reservewatch.formats.reading.grid.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The text of a workbook's cells, by which two workbooks can be compared whenever they were written. */
public final class WorkbookText {
    private WorkbookText() {}

    public static boolean isSame(byte[] one, byte[] other) {
        return sheets(one).equals(sheets(other));
    }

    private static Map<String, List<Row>> sheets(byte[] workbook) {
        Map<String, List<Row>> sheets = new HashMap<>();
        Grids.read(
                workbook,
                row -> true,
                grid -> grid.rows()
                        .forEachRemaining(sheets.computeIfAbsent(grid.sheet(), added -> new ArrayList<>())::add));
        return sheets;
    }
}
