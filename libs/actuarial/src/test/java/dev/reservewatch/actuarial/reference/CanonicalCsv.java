package dev.reservewatch.actuarial.reference;

import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads the canonical table, and no other layout, so that the library's tests need none of the product's readers. */
public final class CanonicalCsv {
    private static final String PRIOR = "prior";

    private CanonicalCsv() {}

    /** A table of one segment. */
    public static Experience experience(String csv) {
        return experience(Sources.csv(csv));
    }

    public static SortedMap<String, Experience> segments(String csv) {
        SortedMap<String, Experience> segments = new TreeMap<>();
        Sources.csv(csv).stream()
                .collect(groupingBy(row -> row.get("segment")))
                .forEach((name, rows) -> segments.put(name, experience(rows)));
        return segments;
    }

    private static Experience experience(List<Map<String, String>> rows) {
        return Experience.of(rows.stream()
                .map(row -> cell(isPrior(row) ? priorRow(rows) : Cohort.parse(row.get("origin")), row))
                .toList());
    }

    private static boolean isPrior(Map<String, String> row) {
        return row.get("origin").equals(PRIOR);
    }

    /** It ends where the origins with losses begin. */
    private static AllPrior priorRow(List<Map<String, String>> rows) {
        return rows.stream()
                .filter(row -> !isPrior(row))
                .map(row -> cell(Origin.parse(row.get("origin")), row))
                .filter(Cell::hasLosses)
                .map(cell -> (Origin) cell.origin())
                .min(Origin::compareTo)
                .map(AllPrior::before)
                .orElseThrow();
    }

    private static Cell cell(Cohort cohort, Map<String, String> row) {
        Map<Measure, BigDecimal> amounts = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            String amount = row.getOrDefault(measure.label(), "");
            if (!amount.isEmpty()) {
                amounts.put(measure, new BigDecimal(amount));
            }
        }
        return new Cell(cohort, LocalDate.parse(row.get("valuation")), amounts);
    }
}
