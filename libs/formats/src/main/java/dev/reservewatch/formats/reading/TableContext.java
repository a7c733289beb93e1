package dev.reservewatch.formats.reading;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.FormulaGuard;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Grid;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Reading;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.Word;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a table stands: its file, its sheet and its header. */
record TableContext(FileScan scan, Grid grid, String fileName, Row header) {
    private static final Map<String, String> CAS_LINES =
            Map.of("C", "comauto", "F2", "medmal", "h1", "othliab", "B", "ppauto", "R1", "prodliab", "D", "wkcomp");

    Mapping mapping() {
        return scan.mapping;
    }

    private Optional<Mapping.SheetMapping> sheet() {
        return Optional.ofNullable(mapping().sheets().get(grid.sheet()));
    }

    FileScan.Frame frame(Heading origin, int ageUnit, boolean wide, Titles titles) {
        if (titles.inThousands() && mapping().scale() == null) {
            scan.log.decision(
                    "A title speaks of thousands or millions. Amounts are kept as written; the option scale multiplies them.");
        }
        return new FileScan.Frame(
                grid.sheet(),
                header.number(),
                origin.text(),
                origin.months().orElse(0),
                ageUnit,
                wide,
                mapping().valuation() != null ? mapping().valuation() : titles.valuation());
    }

    /** The measure of a table whose columns name none. The option stands over a title only for a file of text. */
    Optional<Heading> measure(Titles titles) {
        Optional<Heading> titled = titles.measure(mapping());
        Role given = sheet().map(Mapping.SheetMapping::measure)
                .orElse(
                        titled.isEmpty() || (grid.sheet().isEmpty() && scan.blocks.isEmpty())
                                ? mapping().measure()
                                : null);
        if (given == null && titles.contradict(mapping())) {
            throw refusal("the titles call the amounts both paid and something else; give the option "
                    + (grid.sheet().isEmpty() ? "measure" : "sheets"));
        }
        return given != null
                ? Optional.of(new Heading(Labels.of(given), Set.of(Word.VALUE), given))
                : titled.or(() -> scan.blocks.isEmpty() && grid.sheet().isEmpty()
                        ? Titles.named(fileName, mapping()).filter(name -> name.role() != Role.IGNORE)
                        : Optional.empty());
    }

    BadInputException refusal(String cause) {
        return new BadInputException(
                header.number(),
                null,
                (grid.sheet().isEmpty() ? "" : "in sheet " + Problem.quote(grid.sheet()) + ", ") + cause);
    }

    BadInputException noMeasure() {
        return refusal("nothing says what the amounts are; add a title, or give the option "
                + (grid.sheet().isEmpty() ? "measure" : "sheets or measure") + ", such as paid");
    }

    /** How to name the segment of each row. It returns null once it has reported a fault. */
    Function<Row, @Nullable String> segments(Columns columns, List<Integer> named) {
        String fallback = sheet().map(Mapping.SheetMapping::segment)
                .orElse(mapping().segment() != null ? mapping().segment() : fileName);
        // The CAS database repeats an insurer's code in each line's file, so the line is part of the name.
        boolean needsLine = named.size() == 1 && columns.at(named.get(0)).has(Word.GROUP_CODE);
        String line = !needsLine
                ? ""
                : columns.headings().stream()
                        .filter(heading -> heading.role() == Role.PAID)
                        .map(heading -> CAS_LINES.get(heading.text().replaceFirst(".*_", "")))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(fallback.replaceFirst("_pos.*", ""));
        if (named.isEmpty() ? fallback.isEmpty() : needsLine && line.isEmpty()) {
            throw refusal((needsLine ? "nothing names the line of business" : "no column names the segment")
                    + "; give the option segment");
        }
        if (!named.isEmpty() && !needsLine && mapping().segment() != null) {
            scan.log.decision("The file names its own segments, so the option segment is not used.");
        }
        Map<List<String>, String> names = new HashMap<>();
        return row -> {
            try {
                return names.computeIfAbsent(
                        named.stream().map(row::field).toList(),
                        parts -> Names.segment(
                                named.isEmpty()
                                        ? fallback
                                        : parts.stream()
                                                .map(part -> Names.segment(FormulaGuard.unguarded(part)))
                                                .collect(joining("-", needsLine ? line + "-" : "", ""))));
            } catch (IllegalArgumentException e) {
                scan.log.problem(row.number(), "segment", String.valueOf(e.getMessage()));
                return null;
            }
        };
    }

    void describe(String layout, Columns columns, Map<String, String> used) {
        scan.blocks.add(new Reading.Block(
                grid.sheet(),
                header.number(),
                layout,
                used,
                columns.headings().stream()
                        .map(Heading::text)
                        .filter(text -> !text.isEmpty()
                                && !used.containsKey(text)
                                && Times.development(text).isEmpty())
                        .toList()));
    }

    /** A stray separator would move every later amount one column along. */
    boolean fits(Row row, boolean mayBeShort) {
        boolean tooLong = IntStream.range(header.size(), row.size())
                .anyMatch(i -> !row.field(i).isEmpty());
        boolean tooShort = !mayBeShort
                && IntStream.range(row.size(), header.size())
                        .anyMatch(i -> !header.field(i).isEmpty());
        if (grid.isDelimited() && (tooLong || tooShort)) {
            scan.log.problem(
                    row.number(), null, "it has " + row.size() + " fields, and the header has " + header.size());
            return false;
        }
        return true;
    }
}
