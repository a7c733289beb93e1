package dev.reservewatch.formats.reading.measures;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.reading.dating.DatedAmounts;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.stated.StatedAmount;
import java.math.BigDecimal;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Adds up one segment's increments of one role.
 *
 * @param dates every month at which some origin has an increment
 * @param shortestGap between two of the dates, in months
 * @param sparse whether an increment that is absent is zero
 */
record RunningTotals(NavigableSet<Integer> dates, int shortestGap, boolean sparse) {
    static DatedAmounts of(DatedAmounts segment, Role role, boolean sparse) {
        NavigableSet<Integer> dates = new TreeSet<>();
        segment.rows(role).values().forEach(row -> dates.addAll(row.keySet()));
        int shortestGap = dates.stream()
                .skip(1)
                .mapToInt(month -> month - requireNonNull(dates.lower(month)))
                .min()
                .orElse(0);
        return segment.withRows(role, new RunningTotals(dates, shortestGap, sparse)::addUp);
    }

    private NavigableMap<Integer, DatedAmounts.Entry> addUp(
            Cohort cohort, NavigableMap<Integer, DatedAmounts.Entry> increments) {
        StatedAmount any = increments.firstEntry().getValue().stated();
        int start = cohort instanceof Origin origin ? origin.firstMonth() : increments.firstKey();
        int usual = Math.max(shortestGap, cohort instanceof Origin origin ? origin.months() : 12);
        NavigableMap<Integer, DatedAmounts.Entry> totals = new TreeMap<>();
        BigDecimal sum = BigDecimal.ZERO;
        int before = start - 1;
        for (int month : dates.subSet(start, true, sparse ? dates.last() : increments.lastKey(), true)) {
            DatedAmounts.Entry entry = increments.get(month);
            if (!sparse && (entry == null || month - before > usual)) {
                throw any.refusal(
                                "origin " + cohort + " lacks an increment up to " + Months.lastDay(month)
                                        + ", so its later totals are unknown; write 0, or give the option amounts: sparse if every absent one is zero")
                        .offering("amounts", "sparse");
            }
            sum = sum.add(entry == null ? BigDecimal.ZERO : entry.amount());
            totals.put(month, new DatedAmounts.Entry(sum, entry == null ? any : entry.stated()));
            before = month;
        }
        return totals;
    }
}
