package dev.reservewatch.formats.writing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Tables as one Excel workbook. Text is always stored as text, so none of it can run as a formula. */
public final class Spreadsheet {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final SavedValues saved = new SavedValues();
    private int written;

    private Spreadsheet() {}

    public static byte[] of(List<Sheet> sheets) {
        return ofPages(sheets.stream().map(WorkbookPage::of).toList());
    }

    public static byte[] ofPages(List<WorkbookPage> pages) {
        Spreadsheet writer = new Spreadsheet();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (Workbook workbook = new Workbook(bytes, "Reservewatch", "1.0")) {
                pages.forEach(page -> writer.write(page, workbook.newWorksheet(page.name())));
            }
            return writer.saved.into(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(WorkbookPage content, Worksheet page) {
        page.hideGridLines();
        page.pageOrientation("landscape");
        page.setFitToPage(true);
        page.fitToHeight((short) 0);
        if (content.tables().size() == 1) {
            page.freezePane(0, content.tables().get(0).row(0));
        }
        Map<Integer, Integer> widths = new HashMap<>();
        for (WorkbookPage.Placed table : content.tables()) {
            Sheet sheet = table.sheet();
            page.value(table.top(), 0, sheet.title());
            page.style(table.top(), 0).bold().fontSize(14).set();
            for (int column = 0; column < sheet.columns().size(); column++) {
                widths.merge(column, writeColumn(table, column, page), Math::max);
            }
            for (int i = 0; i < sheet.notes().size(); i++) {
                int row = table.row(sheet.rows().size() + 1 + i);
                page.value(row, 0, sheet.notes().get(i));
                page.style(row, 0).italic().fontColor("5A6675").set();
            }
        }
        widths.forEach((column, width) -> page.width(column, Math.min(70, width + 3)));
        written++;
    }

    /** Returns the width that it needs. */
    private int writeColumn(WorkbookPage.Placed table, int index, Worksheet page) {
        Sheet sheet = table.sheet();
        Sheet.Column column = sheet.columns().get(index);
        boolean text = column.kind() == Sheet.Kind.TEXT;
        page.value(table.row(-1), index, column.heading());
        page.style(table.row(-1), index)
                .bold()
                .fontColor("FFFFFF")
                .fillColor("16324F")
                .horizontalAlignment(text ? "left" : "right")
                .set();
        int width = column.heading().length();
        for (int i = 0; i < sheet.rows().size(); i++) {
            Object value = sheet.rows().get(i).get(index);
            String formula = table.formula(i, index);
            int row = table.row(i);
            if (value instanceof Number number && formula != null) {
                page.formula(row, index, formula);
                saved.add(written, table.address(i, index), number);
            } else if (value instanceof Number number && !text) {
                page.value(row, index, number);
            } else if (value != null) {
                page.value(row, index, value.toString());
            }
            StyleSetter style = page.style(row, index).format(format(column.kind(), value));
            (Sheet.isTotal(sheet.rows().get(i)) ? style.bold().borderStyle(BorderSide.TOP, BorderStyle.THIN) : style)
                    .set();
            width = Math.max(width, column.kind().show(value).length());
        }
        return width;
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
