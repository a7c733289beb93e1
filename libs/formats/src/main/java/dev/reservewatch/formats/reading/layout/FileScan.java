package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Grid;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.options.ClaimCodes;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Reading;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.When;
import dev.reservewatch.formats.reading.stated.StatedAmounts;
import dev.reservewatch.formats.reading.stated.StatedClaims;
import dev.reservewatch.formats.reading.stated.StatedFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Scans one file's grids for tables, and gathers what they state. */
public final class FileScan {
    private final Mapping mapping;
    private final String fileName;
    private final ClaimCodes codes;
    private final ReadingLog log;
    private final Amounts numbers = new Amounts();
    private final StatedAmounts amounts;
    private final StatedClaims claims;
    private final List<Reading.Block> tables = new ArrayList<>();
    private final Set<String> sheetsSeen = new HashSet<>();
    private final Set<String> headingsSeen = new HashSet<>();
    private final Map<String, Optional<When>> origins = new HashMap<>();
    private char separator;

    public FileScan(Mapping mapping, String fileName, ClaimCodes codes, ReadingLog log) {
        this.mapping = mapping;
        this.fileName = fileName;
        this.codes = codes;
        this.log = log;
        this.amounts = new StatedAmounts(numbers, log);
        this.claims = new StatedClaims(mapping.dates());
    }

    public boolean isHeader(Row row) {
        return Columns.of(row, mapping).isLong() || WideHeader.firstColumn(row).isPresent();
    }

    public void read(Grid grid) {
        Mapping.SheetMapping sheet = mapping.sheets().get(grid.sheet());
        sheetsSeen.add(grid.sheet());
        separator = grid.separator();
        if (sheet == null || sheet.measure() != Role.IGNORE) {
            new TableFinder(this, grid).walk();
        }
    }

    /** After the last grid, since any row may be the one that shows the decimal mark. */
    public StatedFile finish() {
        checkSeen("sheets", mapping.sheets().keySet(), sheetsSeen);
        checkSeen("columns", mapping.columns().keySet(), headingsSeen);
        log.throwIfProblems();
        Amounts.Mark decimal = numbers.settle(mapping.decimal(), separator);
        if (decimal == Amounts.Mark.COMMA) {
            log.decision("The decimal mark is a comma.");
        }
        return new StatedFile(List.copyOf(tables), amounts, claims, decimal);
    }

    private void checkSeen(String key, Set<String> named, Set<String> seen) {
        named.stream()
                .filter(name -> !seen.contains(name))
                .forEach(name -> log.problem(null, key, "the file has no " + Problem.quote(name)));
    }

    Optional<When> origin(String text) {
        return origins.computeIfAbsent(text, Times::origin);
    }

    void sawHeading(String text) {
        headingsSeen.add(text);
    }

    void addTable(Reading.Block table) {
        tables.add(table);
    }

    int tableCount() {
        return tables.size();
    }

    Mapping mapping() {
        return mapping;
    }

    String fileName() {
        return fileName;
    }

    ClaimCodes codes() {
        return codes;
    }

    ReadingLog log() {
        return log;
    }

    Amounts numbers() {
        return numbers;
    }

    StatedAmounts amounts() {
        return amounts;
    }

    StatedClaims claims() {
        return claims;
    }
}
