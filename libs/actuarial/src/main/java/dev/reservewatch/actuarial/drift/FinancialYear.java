package dev.reservewatch.actuarial.drift;

import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;

/** The year in which a valuation falls. It ends when a segment's yearly origins do, or else in December. */
public final class FinancialYear {
    private FinancialYear() {}

    /** From 1. */
    public static int endMonth(Snapshot snapshot) {
        return snapshot.origins().stream()
                .filter(origin -> origin.months() == 12)
                .findFirst()
                .map(origin -> origin.lastMonth() % 12 + 1)
                .orElse(12);
    }

    static Origin of(Snapshot snapshot) {
        int last = snapshot.month()
                + Math.floorMod(endMonth(snapshot) - snapshot.valuation().getMonthValue(), 12);
        return new Origin(last - 11, 12);
    }
}
