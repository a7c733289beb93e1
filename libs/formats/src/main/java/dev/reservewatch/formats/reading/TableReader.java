package dev.reservewatch.formats.reading;

import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Memory;
import dev.reservewatch.formats.reading.claims.ClaimListings;
import dev.reservewatch.formats.reading.dating.DatedAmounts;
import dev.reservewatch.formats.reading.dating.Dating;
import dev.reservewatch.formats.reading.grid.Grids;
import dev.reservewatch.formats.reading.layout.FileScan;
import dev.reservewatch.formats.reading.measures.Accumulation;
import dev.reservewatch.formats.reading.measures.CellMaker;
import dev.reservewatch.formats.reading.options.ClaimCodes;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.reading.review.FileChecks;
import dev.reservewatch.formats.reading.stated.StatedFile;
import java.util.List;
import java.util.SortedMap;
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
        return read(bytes, mapping, fileName, claimKey, Memory.UNLIMITED);
    }

    /** Within the memory that a server can spare. */
    public static Table read(byte[] bytes, Mapping mapping, String fileName, String claimKey, Memory memory) {
        return read(bytes, mapping, fileName, claimKey, new ReadingLog(memory));
    }

    static Table read(byte[] bytes, Mapping mapping, String fileName, String claimKey, ReadingLog log) {
        FileScan scan = new FileScan(mapping, fileName, new ClaimCodes(claimKey), log);
        String format = Grids.read(bytes, log.memory(), scan::isHeader, scan::read);
        StatedFile stated = scan.finish();

        SortedMap<String, List<Listing>> listings = ClaimListings.of(stated, mapping, log);
        SortedMap<String, List<Cell>> paidOnly = ClaimListings.takePaidOnly(stated, listings, log);
        SortedMap<String, DatedAmounts> amounts = Dating.of(stated, mapping, log);
        amounts = Accumulation.cumulative(amounts, mapping, log);
        SortedMap<String, List<Cell>> cells = CellMaker.cells(amounts, mapping, log);

        SortedMap<String, List<Cell>> segments = ClaimListings.withTotals(cells, paidOnly, listings);
        FileChecks.check(segments, mapping, log);
        return new Table(segments, listings, log.reading(format, stated.tables(), segments));
    }
}
