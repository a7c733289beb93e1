package dev.reservewatch.formats.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Aligned columns for a terminal. Figures go to the right, with two decimals and grouped thousands. */
public final class TextTable {
    private final List<String[]> rows = new ArrayList<>();
    private final int[] widths;
    private final boolean[] figures;

    public TextTable(String... header) {
        this.widths = new int[header.length];
        this.figures = new boolean[header.length];
        row((Object[]) header);
    }

    /** A null is an empty cell. A {@link BigDecimal} keeps its own decimals. */
    public void row(@Nullable Object... values) {
        String[] cells = new String[widths.length];
        for (int i = 0; i < cells.length; i++) {
            Object value = values[i];
            figures[i] |= value instanceof Number;
            cells[i] = value instanceof Double number ? amount(number) : Objects.toString(value, "");
            widths[i] = Math.max(widths[i], cells[i].length());
        }
        rows.add(cells);
    }

    private static String amount(double value) {
        return String.format(Locale.ROOT, "%,.2f", Math.abs(value) < 0.005 ? 0 : value);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (String[] cells : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < cells.length; i++) {
                String padding = " ".repeat(widths[i] - cells[i].length());
                line.append(figures[i] ? padding + cells[i] : cells[i] + padding)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
