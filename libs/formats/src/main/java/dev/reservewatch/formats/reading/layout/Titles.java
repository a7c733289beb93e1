package dev.reservewatch.formats.reading.layout;

import static java.util.stream.Collectors.toSet;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.Word;
import dev.reservewatch.formats.reading.stated.AmountSource;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines above a table, with its sheet's name. The nearest line that speaks of something settles it. */
final class Titles {
    private static final Pattern PART = Pattern.compile("(?i)\\bpart[ _-]*([234])[a-z]?\\b");
    private static final Pattern DOCUMENT = Pattern.compile("(?i)(?<!\\p{L})report(s|ing)?(?!\\p{L})");
    private static final int MOST_LINES = 50;

    private final String sheet;
    private final Deque<String> lines = new ArrayDeque<>();
    private @Nullable LocalDate valuation;
    private boolean cleared;

    Titles(String sheet, @Nullable LocalDate valuation) {
        this.valuation = valuation;
        this.sheet = sheet;
    }

    void add(String line) {
        lines.addFirst(line.substring(0, Math.min(line.length(), 1000)));
        if (lines.size() > MOST_LINES) {
            lines.removeLast();
        }
        valuation = Times.inTitle(lines.getFirst()).orElse(valuation);
    }

    /** Forgets all but the date, which holds for the tables below too. */
    void clear() {
        lines.clear();
        cleared = true;
    }

    private Stream<String> all() {
        return Stream.concat(lines.stream(), Stream.of(sheet));
    }

    @Nullable
    LocalDate valuation() {
        return valuation != null ? valuation : Times.inTitle(sheet).orElse(null);
    }

    /** The measure of the table below. Ratios and the like have the role {@code IGNORE}. */
    Optional<Heading> measure(Mapping mapping) {
        Optional<Heading> ratios = lines.stream()
                .map(Heading::of)
                .filter(line -> line.has(Word.RATIO) || line.measure() != Role.IGNORE)
                .findFirst()
                .filter(line -> line.has(Word.RATIO));
        return ratios.or(() -> all().flatMap(line -> scheduleP(line).stream()).findFirst())
                .or(() -> all().flatMap(line -> named(line, mapping).stream()).findFirst());
    }

    /** Whether the nearest title that names a measure, or calls the table worked out, does the latter. */
    boolean callProjected() {
        return nearestWith(Word.PROJECTED).isPresent();
    }

    /** Whether the nearest title that speaks of amounts calls them recoveries, and not losses net or gross of them. */
    boolean callRecoveries() {
        return nearestWith(Word.RECOVERY)
                .filter(line -> !line.has(Word.NET, Word.GROSS, Word.EXCLUDING)
                        && !line.text().matches("(?is).*\\b(after|less|incl\\w*)\\b.*"))
                .isPresent();
    }

    /** The nearest title with that word, unless one that names a measure is nearer. */
    private Optional<Heading> nearestWith(Word word) {
        return all().map(Heading::of)
                .filter(line -> line.has(word) || line.measure() != Role.IGNORE)
                .findFirst()
                .filter(line -> line.has(word));
    }

    /** Whether the first table is called both paid and something else. Above a later one, a line may be a footnote. */
    boolean contradict(Mapping mapping) {
        Set<Role> roles = all().flatMap(line -> named(line, mapping).stream())
                .map(Heading::role)
                .filter(Role::isMeasure)
                .collect(toSet());
        return !cleared
                && roles.size() > 1
                && roles.contains(Role.PAID)
                && all().allMatch(line -> scheduleP(line).isEmpty());
    }

    /** Whether the lines since the last table name a measure, whatever the sheet is called. */
    boolean hasOwnMeasure(Mapping mapping) {
        return lines.stream()
                .anyMatch(line -> scheduleP(line).or(() -> named(line, mapping)).isPresent());
    }

    static Optional<Heading> named(String line, Mapping mapping) {
        // In a title, a report is the document and says nothing of reported losses.
        Heading heading = Heading.of(DOCUMENT.matcher(line).replaceAll(""));
        Role role = heading.has(Word.RATIO) ? Role.IGNORE : heading.measure();
        if (mapping.reported() == Mapping.Reported.COUNT && Mapping.isBareReported(heading.as(role))) {
            role = Role.REPORTED_COUNT;
        }
        return role != Role.IGNORE || heading.has(Word.RATIO) ? Optional.of(heading.as(role)) : Optional.empty();
    }

    private static Optional<Heading> scheduleP(String line) {
        Matcher part = PART.matcher(line.replace('_', ' '));
        return part.find()
                ? Optional.of(new Heading(
                        line,
                        Set.of(),
                        List.of(Role.BOOKED, Role.PAID, Role.IBNR).get(Integer.parseInt(part.group(1)) - 2)))
                : Optional.empty();
    }

    @Nullable
    Boolean incremental() {
        return all().map(Heading::of)
                .map(Heading::incremental)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The amounts under a heading. Where it does not say whether they are incremental, the titles may. */
    AmountSource source(Heading heading, boolean sums) {
        if (heading.has(Word.YEAR_TO_DATE) && heading.role().accumulates()) {
            throw new BadInputException(
                    null,
                    Problem.quote(heading.text()),
                    "amounts for the year or quarter to date cannot be read; send them from inception, or for each period");
        }
        Boolean own = heading.incremental();
        boolean inherits = own == null && heading.role().accumulates();
        return new AmountSource(heading, inherits ? incremental() : own, sums);
    }

    /** The unit of ages that a banner such as "Development months" names, or 0. */
    int ageUnit() {
        return lines.stream()
                .map(Heading::of)
                .filter(line -> line.has(Word.AGE, Word.DEVELOPMENT) && !line.has(Word.ORIGIN, Word.POLICY))
                .flatMapToInt(line -> line.months().stream())
                .findFirst()
                .orElse(0);
    }

    boolean inThousands() {
        return all().anyMatch(line -> !Terms.unitsOf(line).isEmpty());
    }
}
