package dev.reservewatch.formats.reading.result;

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
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a file was read.
 *
 * @param decisions what was taken from the data or by convention
 * @param warnings the first hundred
 */
public record Reading(
        String format, List<Block> tables, List<String> decisions, List<Segment> segments, List<String> warnings) {
    private static final int MOST_WARNINGS = 100;
    private static final int SEGMENTS_SHOWN = 5;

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
     */
    public record Segment(
            String segment,
            int cells,
            @Nullable Integer originMonths,
            Cohort firstOrigin,
            Cohort lastOrigin,
            LocalDate firstValuation,
            LocalDate lastValuation,
            Map<Measure, BigDecimal> latestDiagonal) {
        public static Segment of(String name, List<Cell> cells) {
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
                    diagonal(cells, latest(cells)));
        }

        String describe() {
            return segment + ": " + cells + " cells, origins " + firstOrigin + " to " + lastOrigin
                    + (originMonths == null ? "" : " of " + originMonths + " months")
                    + ", valued " + firstValuation + " to " + lastValuation + "; latest diagonal "
                    + latestDiagonal.entrySet().stream()
                            .map(total -> total.getKey().label() + " "
                                    + total.getValue().toPlainString())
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
                                .toList());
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
