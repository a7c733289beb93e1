package dev.reservewatch.formats.reading.layout;

import static java.util.stream.Collectors.mapping;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.ColumnLetters;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Grid;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.options.ClaimCodes;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Marks;
import dev.reservewatch.formats.reading.result.Reading;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.Vocabulary;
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
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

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
    private final Set<String> tablesSeen = new HashSet<>();
    private final Map<String, String> currencies = new HashMap<>();
    private @Nullable BadInputException ifNothingElse;
    private char separator;
    private boolean foreign;
    private final Map<String, Terms> firstTerms = new HashMap<>();

    public FileScan(Mapping mapping, String fileName, ClaimCodes codes, ReadingLog log) {
        this.mapping = mapping;
        this.fileName = fileName;
        this.codes = codes;
        this.log = log;
        this.amounts = new StatedAmounts(log.memory());
        this.claims = new StatedClaims(mapping.dates(), log.memory());
    }

    public boolean isHeader(Row row) {
        return isHeader(row, mapping);
    }

    public static boolean isHeader(Row row, Mapping mapping) {
        return Columns.of(row, mapping).isLong() || WideHeader.firstColumn(row).isPresent();
    }

    public void read(Grid grid) {
        Mapping.SheetMapping sheet = mapping.sheets().get(grid.sheet());
        sheetsSeen.add(grid.sheet());
        // A workbook's text was typed or pasted, as text separated by tabs is.
        separator = grid.sheet().isEmpty() ? grid.separator() : '\t';
        if (sheet != null && sheet.measure() == Role.IGNORE) {
            log.passed().add(grid.sheet(), "all of it", "the mapping leaves it out");
        } else if (grid.hidden() && mapping.hidden() == Mapping.Use.SKIP) {
            log.passed().add(grid.sheet(), "all of it", "it is hidden");
        } else {
            walk(mapping.hidden() == Mapping.Use.SKIP ? visible(grid) : grid);
        }
    }

    private void walk(Grid grid) {
        int before = tables.size();
        TableFinder finder = null;
        for (Grid panel : new Panels(this::isHeader).of(grid)) {
            finder = new TableFinder(this, panel, finder);
            finder.walk();
        }
        if (tables.size() == before && !grid.sheet().isEmpty()) {
            log.warning("Sheet " + Problem.quote(grid.sheet()) + " holds no table that can be read, and is ignored.");
        } else if (tables.size() == before && finder != null) {
            finder.checkFoundHeader();
        }
    }

    private Grid visible(Grid grid) {
        return grid.with(
                StreamSupport.stream(Spliterators.spliteratorUnknownSize(grid.rows(), Spliterator.ORDERED), false)
                        .map(row -> shown(grid, row))
                        .iterator());
    }

    private Row shown(Grid grid, Row row) {
        if (row.hidden()) {
            passOver(grid, row, "it is hidden");
            return row.only(column -> false);
        }
        grid.hiddenColumns().stream()
                .filter(column -> !row.field(column).isEmpty())
                .forEach(
                        column -> log.passed().add(grid.sheet(), "column " + ColumnLetters.of(column), "it is hidden"));
        return grid.hiddenColumns().isEmpty()
                ? row
                : row.only(column -> !grid.hiddenColumns().contains(column));
    }

    /** Says that what a sheet hides is among the amounts. */
    void countsHidden(Grid grid, String how) {
        String said = "Sheet " + Problem.quote(grid.sheet()) + " " + how + ", and what is hidden is counted.";
        if (mapping.hidden() == null) {
            log.doubt(
                    said + " To leave it out, give the option hidden: skip.",
                    Choice.ofOption("hidden", "skip", "count"));
        } else if (mapping.hidden() == Mapping.Use.COUNT) {
            log.decision(said);
        }
    }

    void passOver(Grid grid, Row row, String reason) {
        if (row.turn() == null) {
            log.passed().addRow(grid.sheet(), row.number(), reason);
        } else {
            log.passed().add(grid.sheet(), "column " + ColumnLetters.of(row.columnOf(0)), reason);
        }
        mark(grid, row, Marks.PASSED_OVER);
    }

    void mark(Grid grid, Row row, String mark) {
        for (int i = 0; i < row.size() && row.number() <= Marks.ROWS; i++) {
            if (!row.field(i).isEmpty()) {
                log.marks().mark(grid.sheet(), row.rowOf(i), row.columnOf(i), mark);
            }
        }
    }

    /** The refusal to give if the file turns out to have no other amounts. */
    void unlessOthers(BadInputException refusal) {
        ifNothingElse = ifNothingElse == null ? refusal : ifNothingElse;
    }

    /** Refuses a sign or a code that differs from the one that the segment's amounts have had. */
    void checkCurrency(String segment, String text) {
        String currency = Amounts.currency(text);
        String first = currency.isEmpty() ? "" : currencies.computeIfAbsent(segment, added -> currency);
        if (!first.equals(currency)) {
            throw new IllegalArgumentException("it is in " + currency + ", and other amounts of its segment are in "
                    + first + "; give each currency its own segment");
        }
    }

    boolean hasSeveralTables() {
        return tablesSeen.size() > 1;
    }

    /** The first table of money in each segment is what the later ones are held against. */
    void compareTerms(String segment, Terms terms, TableContext context) {
        Terms first = firstTerms.computeIfAbsent(segment, added -> terms);
        if (!first.address().equals(terms.address())) {
            terms.compare(first, context);
        }
    }

    void sawTable(String address) {
        tablesSeen.add(address);
    }

    /** After the last grid, since any row may be the one that shows the decimal mark. */
    public StatedFile finish() {
        checkSeen("sheets", mapping.sheets().keySet(), sheetsSeen);
        checkSeen("columns", mapping.columns().keySet(), headingsSeen);
        checkSeen("tables", mapping.tables().keySet(), tablesSeen);
        log.throwIfProblems();
        if (ifNothingElse != null && amounts.isEmpty() && claims.bySegment().isEmpty()) {
            throw ifNothingElse;
        }
        Amounts.Mark decimal = numbers.settle(mapping.decimal(), foreign && separator != 0 ? ';' : separator);
        if (decimal == Amounts.Mark.COMMA) {
            log.decision("The decimal mark is a comma.");
        } else if (separator == '\t' && mapping.decimal() == null) {
            numbers.takenAsThousands()
                    .ifPresent(number -> log.decision("The comma of " + number
                            + " is taken to mark thousands; the option decimal changes that."));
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
        sawWords(text);
    }

    void sawWords(String text) {
        foreign = foreign || Vocabulary.isForeign(text);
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
