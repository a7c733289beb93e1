package dev.reservewatch.formats.reading;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Grids;
import dev.reservewatch.formats.reading.options.ClaimCodes;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.reading.review.DataChecks;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Role;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a file of losses in any of the layouts of docs/data.md, whole or not at all. */
public final class TableReader {
    private TableReader() {}

    /** With no options but the segment of a table that names none. */
    public static Table read(byte[] bytes, @Nullable String segment) {
        return read(bytes, segment == null ? Mapping.NONE : Mapping.forSegment(segment), "");
    }

    /**
     * Reads a file.
     *
     * @param fileName without its extension, or empty; it is the last resort for the segment and the measure
     * @throws BadInputException naming the row, column and cause of each fault, up to twenty
     */
    public static Table read(byte[] bytes, Mapping mapping, String fileName) {
        return read(bytes, mapping, fileName, ClaimCodes.NO_KEY);
    }

    /** With a secret from which the codes of claims are made. */
    public static Table read(byte[] bytes, Mapping mapping, String fileName, String claimKey) {
        FileScan scan = new FileScan(mapping, new ClaimCodes(claimKey));
        Set<String> sheets = new HashSet<>();
        String format = Grids.read(bytes, row -> TableFinder.isHeader(row, mapping), grid -> {
            Mapping.SheetMapping sheet = mapping.sheets().get(grid.sheet());
            sheets.add(grid.sheet());
            scan.separator = grid.separator();
            if (sheet == null || sheet.measure() != Role.IGNORE) {
                new TableFinder(scan, grid, fileName).scan();
            }
        });
        checkUsed("sheets", mapping.sheets().keySet(), sheets, scan);
        checkUsed("columns", mapping.columns().keySet(), scan.headingsSeen, scan);
        scan.log.throwIfProblems();
        Amounts.Mark decimal = scan.amounts.settle(scan.mapping.decimal(), scan.separator);
        if (decimal == Amounts.Mark.COMMA) {
            scan.log.decision("The decimal mark is a comma.");
        }
        SortedMap<String, List<Listing>> listings = scan.claims.listings(decimal);
        SortedMap<String, List<Cell>> segments = cells(scan, decimal);
        listings.forEach((segment, claims) -> {
            if (segments.put(
                            segment,
                            SegmentData.NONE.plus(List.of(), claims).groundUp().cells())
                    != null) {
                throw new BadInputException("segment " + Problem.quote(segment)
                        + " has both claims and triangles here; send them as separate files");
            }
        });
        segments.values().removeIf(List::isEmpty);
        segments.keySet().stream()
                .filter(segment -> !Names.source(segment).equals(segment))
                .forEach(segment -> scan.log.problem(
                        null,
                        "segment",
                        Problem.quote(segment) + " has \"" + Names.LAYER_MARK
                                + "\" in it, which marks the layers that are built from claims"));
        if (segments.isEmpty()) {
            throw new BadInputException("the table has no rows of data with amounts");
        }
        mapping.controlTotals()
                .forEach(total -> total.mismatch(segments)
                        .ifPresent(mismatch -> scan.log.problem(null, "controlTotals", mismatch)));
        scan.log.throwIfProblems();
        if (!mapping.controlTotals().isEmpty()) {
            scan.log.decision("The control totals tie.");
        }
        segments.forEach(
                (segment, cells) -> DataChecks.of(segment, List.of(), cells).forEach(scan.log::warning));
        return new Table(
                Collections.unmodifiableSortedMap(segments), listings, scan.log.reading(format, scan.blocks, segments));
    }

    private static SortedMap<String, List<Cell>> cells(FileScan scan, Amounts.Mark decimal) {
        SortedMap<String, DatedAmounts> drafted = new TreeMap<>();
        scan.facts.forEach((segment, facts) -> drafted.put(segment, DatedAmounts.of(facts, decimal, scan)));
        scan.facts.clear();
        scan.log.throwIfProblems();
        new Accumulation(scan, drafted.values()).accumulate();
        IncurredMeaning meanings = new IncurredMeaning(scan, drafted.values());
        meanings.checkReportedIsMoney();
        CellMaker maker = new CellMaker(scan, meanings.incurred());
        SortedMap<String, List<Cell>> segments = new TreeMap<>();
        // Each segment's figures go as its cells are made, so that a large file is not held twice.
        List.copyOf(drafted.keySet())
                .forEach(segment -> segments.put(segment, maker.cells(requireNonNull(drafted.remove(segment)))));
        scan.log.throwIfProblems();
        return segments;
    }

    private static void checkUsed(String key, Set<String> named, Set<String> seen, FileScan scan) {
        named.stream()
                .filter(name -> !seen.contains(name))
                .forEach(name -> scan.log.problem(null, key, "the file has no " + Problem.quote(name)));
    }
}
