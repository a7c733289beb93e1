package dev.reservewatch.formats.reading.result;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.Problem;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a file was read.
 *
 * @param decisions what was taken from the data or by convention
 * @param warnings the first hundred
 * @param passedOver whatever holds anything and was not used
 */
public record Reading(
        String format,
        List<Block> tables,
        List<String> decisions,
        List<Segment> segments,
        List<String> warnings,
        List<PassedOver> passedOver) {
    private static final int MOST_WARNINGS = 100;
    private static final int SEGMENTS_SHOWN = 5;

    /** Version 0.1.0 did not list what it passed over. */
    public Reading {
        passedOver = requireNonNullElse(passedOver, List.of());
    }

    /**
     * A part of the file that was not used.
     *
     * @param part some rows, a column, a table or the sheet
     */
    public record PassedOver(String sheet, String part, String reason) {
        public String describe() {
            return (sheet.isEmpty() ? "" : "sheet " + Problem.quote(sheet) + ", ") + part + ": " + reason;
        }
    }

    /**
     * One table in the file.
     *
     * @param used each heading with its role
     */
    public record Block(String sheet, int headerRow, String layout, Map<String, String> used, List<String> ignored) {}

    /**
     * What was read for one segment.
     *
     * @param originMonths the grain, absent if there is only a prior row
     * @param latestDiagonal the total of each measure at the last valuation
     * @param toDate the total of each origin's latest amounts, which takes in origins that stop earlier; absent if it is the same
     */
    public record Segment(
            String segment,
            int cells,
            @Nullable Integer originMonths,
            Cohort firstOrigin,
            Cohort lastOrigin,
            LocalDate firstValuation,
            LocalDate lastValuation,
            Map<Measure, BigDecimal> latestDiagonal,
            @Nullable Map<Measure, BigDecimal> toDate) {
        public static Segment of(String name, List<Cell> cells) {
            Map<Measure, BigDecimal> diagonal = diagonal(cells, latest(cells));
            Cohort last = cells.get(cells.size() - 1).origin();
            return new Segment(
                    name,
                    cells.size(),
                    last instanceof Origin origin ? origin.months() : null,
                    cells.get(0).origin(),
                    last,
                    cells.stream()
                            .map(Cell::valuation)
                            .min(Comparator.naturalOrder())
                            .orElseThrow(),
                    latest(cells),
                    diagonal,
                    Optional.of(toDate(cells))
                            .filter(totals -> !totals.equals(diagonal))
                            .orElse(null));
        }

        /** An origin that a prior row has taken in is counted there. */
        private static Map<Measure, BigDecimal> toDate(List<Cell> cells) {
            int prior = cells.stream()
                    .filter(cell -> !(cell.origin() instanceof Origin))
                    .mapToInt(cell -> cell.origin().lastMonth())
                    .max()
                    .orElse(0);
            Map<Cohort, Map<Measure, BigDecimal>> latest = new HashMap<>();
            cells.stream()
                    .filter(cell -> cell.origin().lastMonth() > (cell.origin() instanceof Origin ? prior : prior - 1))
                    .forEach(cell -> latest.computeIfAbsent(cell.origin(), added -> new EnumMap<>(Measure.class))
                            .putAll(cell.amounts()));
            Map<Measure, BigDecimal> totals = new EnumMap<>(Measure.class);
            latest.values()
                    .forEach(amounts ->
                            amounts.forEach((measure, amount) -> totals.merge(measure, amount, BigDecimal::add)));
            return totals;
        }

        String describe() {
            return segment + ": " + cells + " cells, origins " + firstOrigin + " to " + lastOrigin
                    + (originMonths == null ? "" : " of " + originMonths + " months")
                    + ", valued " + firstValuation + " to " + lastValuation + "; latest diagonal "
                    + listed(latestDiagonal)
                    + (toDate == null ? "" : "; to date, with origins that stop earlier, " + listed(toDate));
        }

        private static String listed(Map<Measure, BigDecimal> totals) {
            return totals.entrySet().stream()
                    .map(total ->
                            total.getKey().label() + " " + total.getValue().toPlainString())
                    .collect(joining(", "));
        }
    }

    public Reading withWarnings(Collection<String> more) {
        List<String> all =
                Stream.concat(warnings.stream(), more.stream()).distinct().toList();
        return new Reading(
                format,
                tables,
                decisions,
                segments,
                all.size() <= MOST_WARNINGS
                        ? all
                        : Stream.concat(
                                        all.stream().limit(MOST_WARNINGS),
                                        Stream.of("There are " + (all.size() - MOST_WARNINGS) + " more warnings."))
                                .toList(),
                passedOver);
    }

    /** For a terminal. Unless it is to be {@code whole}, only the first few segments and warnings are given. */
    public List<String> describe(boolean whole) {
        List<String> lines = new ArrayList<>(List.of(format));
        for (Block table : tables) {
            lines.add((table.sheet.isEmpty() ? "" : "sheet " + Problem.quote(table.sheet) + ", ") + table.layout
                    + " from row " + table.headerRow + ": "
                    + table.used.entrySet().stream()
                            .map(use -> use.getKey().equals(use.getValue().replace('-', '_'))
                                    ? use.getKey()
                                    : Problem.quote(use.getKey()) + " as " + use.getValue())
                            .collect(joining(", "))
                    + (table.ignored.isEmpty()
                            ? ""
                            : table.ignored.stream().map(Problem::quote).collect(joining(", ", "; ignored ", ""))));
        }
        lines.addAll(decisions);
        lines.addAll(first(
                passedOver.stream()
                        .map(part -> "Passed over " + part.describe())
                        .toList(),
                whole,
                "parts"));
        lines.addAll(first(segments.stream().map(Segment::describe).toList(), whole, "segments"));
        lines.addAll(
                first(warnings.stream().map(warning -> "Warning: " + warning).toList(), whole, "warnings"));
        return lines;
    }

    private static List<String> first(List<String> lines, boolean whole, String what) {
        return whole || lines.size() <= SEGMENTS_SHOWN
                ? lines
                : Stream.concat(
                                lines.stream().limit(SEGMENTS_SHOWN),
                                Stream.of("and more " + what + "; --dry-run lists them"))
                        .toList();
    }

    public static LocalDate latest(List<Cell> cells) {
        return cells.stream()
                .map(Cell::valuation)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    public static Map<Measure, BigDecimal> diagonal(List<Cell> cells, LocalDate valuation) {
        Map<Measure, BigDecimal> totals = new EnumMap<>(Measure.class);
        cells.stream()
                .filter(cell -> cell.valuation().equals(valuation))
                .forEach(cell ->
                        cell.amounts().forEach((measure, amount) -> totals.merge(measure, amount, BigDecimal::add)));
        return totals;
    }
}
