package dev.reservewatch.formats.reading;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.options.ClaimCodes;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Reading;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.When;
import dev.reservewatch.formats.reading.spelling.Word;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What has been found in a file so far. Nothing in it is a cell until the whole file has been seen. */
final class FileScan {
    /**
     * A column of amounts, or a whole wide table.
     *
     * @param incremental as its words say, or null if they do not
     * @param sums whether it is added to the other columns of its measure
     */
    record Source(Heading heading, @Nullable Boolean incremental, boolean sums) {
        static Source of(Heading heading, Titles titles, boolean sums) {
            if (heading.has(Word.YEAR_TO_DATE) && heading.role().accumulates()) {
                throw new BadInputException(
                        null,
                        Problem.quote(heading.text()),
                        "amounts for the year or quarter to date cannot be read; send them from inception, or for each period");
            }
            Boolean own = Titles.incremental(heading);
            boolean inherits = own == null && heading.role().accumulates();
            return new Source(heading, inherits ? titles.incremental() : own, sums);
        }

        Role role() {
            return heading.role();
        }
    }

    /**
     * What the rows of one table share.
     *
     * @param originMonths the grain that its origins' heading names, or 0
     * @param ageUnit the months in a unit of age that its heading names, or 0
     * @param valuation that its title gives
     */
    record Frame(
            String sheet,
            int headerRow,
            String originColumn,
            int originMonths,
            int ageUnit,
            boolean wide,
            @Nullable LocalDate valuation) {
        String column(String name) {
            String quoted = Problem.quote(name);
            return quoted.substring(1, quoted.length() - 1)
                    + (sheet.isEmpty() ? "" : " of sheet " + Problem.quote(sheet));
        }
    }

    /**
     * Where some amounts stand.
     *
     * @param when a valuation or an age, or null if there is neither
     * @param column the heading of {@code when}
     */
    record Spot(Frame frame, int row, When origin, @Nullable When when, String column) {}

    /** One amount. */
    record Fact(Spot spot, Source source, Amounts.Amount amount) {
        String column() {
            return spot.frame.column(spot.frame.wide && spot.when != null ? spot.column : source.heading.text());
        }
    }

    final Mapping mapping;
    final ClaimCodes codes;
    final StatedClaims claims = new StatedClaims(this);
    final ReadingLog log = new ReadingLog();
    final Amounts amounts = new Amounts();
    final SortedMap<String, List<Fact>> facts = new TreeMap<>();
    final List<Reading.Block> blocks = new ArrayList<>();
    final Set<String> headingsSeen = new HashSet<>();
    char separator;
    private final Map<String, Optional<When>> origins = new HashMap<>();
    private long count;

    FileScan(Mapping mapping, ClaimCodes codes) {
        this.mapping = mapping;
        this.codes = codes;
    }

    Optional<When> origin(String text) {
        return origins.computeIfAbsent(text, Times::origin);
    }

    void add(String segment, Spot spot, Source source, String text) {
        try {
            Amounts.Amount amount = amounts.read(text, () -> "row " + spot.row);
            if (amount != null) {
                facts.computeIfAbsent(segment, name -> new ArrayList<>()).add(new Fact(spot, source, amount));
            }
        } catch (IllegalArgumentException e) {
            log.problem(
                    spot.row,
                    new Fact(spot, source, new Amounts.Amount(BigDecimal.ZERO, null, false)).column(),
                    String.valueOf(e.getMessage()));
        }
        if (facts.size() > Limits.SEGMENTS || ++count > Limits.AMOUNTS) {
            throw new BadInputException(
                    spot.row,
                    null,
                    "a file has at most " + Limits.SEGMENTS + " segments and " + Limits.AMOUNTS + " amounts");
        }
    }
}
