package dev.reservewatch.close;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Column sums of rows that were each rounded, so that the table foots. */
final class Totals {
    private final List<@Nullable BigDecimal> sums;

    Totals(int columns) {
        this.sums = new ArrayList<>(Collections.nCopies(columns, BigDecimal.ZERO));
    }

    /** Returns the row. A sum with an unknown part is unknown. */
    <T extends List<? extends @Nullable BigDecimal>> T add(T row) {
        for (int i = 0; i < sums.size(); i++) {
            sums.set(i, plus(sums.get(i), row.get(i)));
        }
        return row;
    }

    List<@Nullable BigDecimal> sums() {
        return sums;
    }

    static @Nullable BigDecimal plus(@Nullable BigDecimal a, @Nullable BigDecimal b) {
        return a == null || b == null ? null : a.add(b);
    }

    static @Nullable BigDecimal less(@Nullable BigDecimal a, @Nullable BigDecimal b) {
        return a == null || b == null ? null : a.subtract(b);
    }
}
