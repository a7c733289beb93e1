package dev.reservewatch.formats.reading.layout;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.FormulaGuard;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.ErrorValues;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Names the segment of each row of one table. */
final class SegmentNames {
    private static final Map<String, String> CAS_LINES =
            Map.of("C", "comauto", "F2", "medmal", "h1", "othliab", "B", "ppauto", "R1", "prodliab", "D", "wkcomp");

    private final ReadingLog log;
    private final List<Integer> named;
    private final String fallback;
    private final String prefix;
    private final Map<List<String>, String> names = new HashMap<>();

    /** The columns that are {@code named} give the parts of the name. */
    SegmentNames(TableContext context, Columns columns, List<Integer> named) {
        this.log = context.log();
        this.named = named;
        this.fallback = context.defaultSegment();
        // The CAS database repeats an insurer's code in each line's file, so the line is part of the name.
        boolean needsLine = named.size() == 1 && columns.at(named.get(0)).has(Word.GROUP_CODE);
        String line = needsLine ? casLine(columns, fallback) : "";
        if (named.isEmpty() ? fallback.isEmpty() : needsLine && line.isEmpty()) {
            throw context.refusal((needsLine ? "nothing names the line of business" : "no column names the segment")
                    + "; give the option segment");
        }
        if (!named.isEmpty() && !needsLine && context.mapping().segment() != null) {
            log.decision("The file names its own segments, so the option segment is not used.");
        }
        this.prefix = needsLine ? line + "-" : "";
    }

    private static String casLine(Columns columns, String fallback) {
        return columns.headings().stream()
                .filter(heading -> heading.role() == Role.PAID)
                .map(heading -> CAS_LINES.get(heading.text().replaceFirst(".*_", "")))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(fallback.replaceFirst("_pos.*", ""));
    }

    /** Null once a fault in the name has been reported. */
    @Nullable
    String of(Row row) {
        List<String> parts = new ArrayList<>(named.size());
        for (int column : named) {
            parts.add(row.field(column));
            if (ErrorValues.isError(row.field(column))) {
                log.problem(row.number(), "segment", ErrorValues.cause(row.field(column), row.address(column)));
                return null;
            }
        }
        try {
            return names.computeIfAbsent(parts, this::name);
        } catch (IllegalArgumentException e) {
            log.problem(row.number(), "segment", String.valueOf(e.getMessage()));
            return null;
        }
    }

    private String name(List<String> parts) {
        parts.stream()
                .filter(part -> part.matches("(?i)(grand |sub-? ?)?totals?( .*)?|all( lines)?|summe|gesamt"))
                .findFirst()
                .ifPresent(
                        part -> log.warning(
                                Problem.quote(part)
                                        + " is read as a segment. If it is the sum of the others, the book will count them twice; take out its rows."));
        return Names.segment(
                parts.isEmpty()
                        ? fallback
                        : parts.stream()
                                .map(part -> Names.segment(FormulaGuard.unguarded(part)))
                                .collect(joining("-", prefix, "")));
    }
}
