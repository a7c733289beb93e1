package dev.reservewatch.formats.writing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Tables as one Excel workbook. Text is always stored as text, so none of it can run as a formula. */
public final class Spreadsheet {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final int HEADER_ROW = 2;

    private Spreadsheet() {}

    public static byte[] of(List<Sheet> sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Reservewatch", "1.0")) {
            sheets.forEach(sheet -> write(sheet, workbook.newWorksheet(sheet.title())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(Sheet sheet, Worksheet page) {
        page.hideGridLines();
        page.pageOrientation("landscape");
        page.setFitToPage(true);
        page.fitToHeight((short) 0);
        page.value(0, 0, sheet.title());
        page.style(0, 0).bold().fontSize(14).set();
        page.freezePane(0, HEADER_ROW + 1);
        for (int column = 0; column < sheet.columns().size(); column++) {
            writeColumn(sheet, column, page);
        }
        for (int i = 0; i < sheet.notes().size(); i++) {
            page.value(
                    HEADER_ROW + sheet.rows().size() + 2 + i, 0, sheet.notes().get(i));
            page.style(HEADER_ROW + sheet.rows().size() + 2 + i, 0)
                    .italic()
                    .fontColor("5A6675")
                    .set();
        }
    }

    private static void writeColumn(Sheet sheet, int index, Worksheet page) {
        Sheet.Column column = sheet.columns().get(index);
        boolean text = column.kind() == Sheet.Kind.TEXT;
        page.value(HEADER_ROW, index, column.heading());
        page.style(HEADER_ROW, index)
                .bold()
                .fontColor("FFFFFF")
                .fillColor("16324F")
                .horizontalAlignment(text ? "left" : "right")
                .set();
        int width = column.heading().length();
        for (int i = 0; i < sheet.rows().size(); i++) {
            Object value = sheet.rows().get(i).get(index);
            int row = HEADER_ROW + 1 + i;
            if (value instanceof Number number && !text) {
                page.value(row, index, number);
            } else if (value != null) {
                page.value(row, index, value.toString());
            }
            StyleSetter style = page.style(row, index).format(format(column.kind(), value));
            (Sheet.isTotal(sheet.rows().get(i)) ? style.bold().borderStyle(BorderSide.TOP, BorderStyle.THIN) : style)
                    .set();
            width = Math.max(width, column.kind().show(value).length());
        }
        page.width(index, Math.min(70, width + 3));
    }

    private static String format(Sheet.Kind kind, @Nullable Object value) {
        String decimals =
                value instanceof BigDecimal exact ? (exact.scale() > 0 ? "." + "0".repeat(exact.scale()) : "") : ".00";
        return switch (kind) {
            case TEXT -> "@";
            case COUNT -> "#,##0";
            case AMOUNT -> "#,##0" + decimals + "_);(#,##0" + decimals + ")";
            case FACTOR -> "0.000";
            case PERCENT -> "0.0%";
        };
    }
}
