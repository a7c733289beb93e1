package dev.reservewatch.formats.writing;

import dev.reservewatch.formats.ColumnLetters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One worksheet: tables from top to bottom, some of whose figures are also formulas. */
public final class WorkbookPage {
    private static final int ROWS_ABOVE = 3;

    private final String name;
    private final List<Placed> tables = new ArrayList<>();
    private int nextRow;

    /** A table in its place. Rows and columns count from zero, within its body. */
    public static final class Placed {
        private final Sheet sheet;
        private final int top;
        private final Map<String, String> formulas = new HashMap<>();

        private Placed(Sheet sheet, int top) {
            this.sheet = sheet;
            this.top = top;
        }

        public Sheet sheet() {
            return sheet;
        }

        /** The worksheet's row that has its title. */
        int top() {
            return top;
        }

        /** The worksheet's row for a row of its body. */
        int row(int row) {
            return top + ROWS_ABOVE + row;
        }

        /** Such as {@code B4}. */
        public String address(int row, int column) {
            return ColumnLetters.of(column) + (row(row) + 1);
        }

        /** NaN where there is no figure. */
        public double figure(int row, int column) {
            return sheet.rows().get(row).get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
        }

        /**
         * Makes a figure a formula, if that arrives at it. So recalculating a workbook moves nothing.
         *
         * @param formula of addresses and arithmetic, and never of a user's text
         * @param result what it gives
         */
        public void derive(int row, int column, String formula, double result) {
            double figure = figure(row, column);
            if (Math.abs(result - figure) <= Math.min(0.001, 1e-9 * Math.max(1, Math.abs(figure)))) {
                formulas.put(address(row, column), formula);
            }
        }

        @Nullable
        String formula(int row, int column) {
            return formulas.isEmpty() ? null : formulas.get(address(row, column));
        }
    }

    public WorkbookPage(String name) {
        this.name = name;
    }

    public static WorkbookPage of(Sheet sheet) {
        WorkbookPage page = new WorkbookPage(sheet.title());
        page.add(sheet);
        return page;
    }

    public Placed add(Sheet sheet) {
        Placed placed = new Placed(sheet, nextRow);
        tables.add(placed);
        nextRow = placed.row(sheet.rows().size()) + sheet.notes().size() + 2;
        return placed;
    }

    String name() {
        return name;
    }

    List<Placed> tables() {
        return tables;
    }
}
