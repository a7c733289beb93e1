package dev.reservewatch.formats.reading.grid;

import dev.reservewatch.formats.Limits;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Makes a row from a workbook's cells. */
final class RowBuilder {
    private final int number;
    private final boolean from1904;
    private final List<String> fields = new ArrayList<>();
    private final BitSet numbers = new BitSet();
    private boolean scaled;

    RowBuilder(int number, boolean from1904) {
        this.number = number;
        this.from1904 = from1904;
    }

    void text(int column, String text) {
        if (text.isEmpty()) {
            return;
        }
        if (column >= Limits.COLUMNS) {
            throw Row.tooLarge(number);
        }
        while (fields.size() <= column) {
            fields.add("");
        }
        fields.set(column, text);
    }

    void number(int column, BigDecimal value, CellFormat format) {
        Optional<LocalDate> date = format.date(value, from1904);
        text(column, date.map(LocalDate::toString).orElseGet(() -> CellFormat.shown(value)));
        numbers.set(column, date.isEmpty());
        scaled |= format == CellFormat.SCALED;
    }

    Row build(boolean hidden) {
        return new Row(number, fields, numbers, hidden, scaled, null);
    }
}
