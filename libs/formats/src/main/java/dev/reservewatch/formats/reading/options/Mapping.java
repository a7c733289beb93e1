package dev.reservewatch.formats.reading.options;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.document.Documents;
import dev.reservewatch.formats.document.StrictBinder;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Dates;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Word;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a file cannot say for itself. Every key is optional.
 *
 * @param segment for a table that names none
 * @param measure of a table whose title names none
 * @param valuation of a table with no dates, or of the latest diagonal of one with ages
 * @param incurred whether "incurred" is reported or booked
 * @param reported whether "reported" is money or a count
 * @param ages the unit of ages
 * @param firstAge the months that the smallest age stands for
 * @param grain of origins that are written as dates
 * @param yearEnd the month in which a bare year ends
 * @param dash what a dash among cumulative amounts means
 * @param reserves what the reserves in claim transactions are
 * @param every how often transactions are valued
 * @param scale by which every sum of money is multiplied
 * @param hidden whether a workbook's hidden sheets, rows and columns count
 * @param repeats what several rows for one cell mean
 * @param recoveries whether a column of them is taken off what claims have paid
 * @param firstDay what a valuation on the first of a month stands for
 * @param afterValuation whether cells after the valuation count, as in a square that has been completed
 * @param tables as for sheets, by the address of the first cell of a table's header
 * @param columns roles by heading; columns given the same measure are added
 */
public record Mapping(
        @Nullable String segment,
        @Nullable Role measure,
        @Nullable LocalDate valuation,
        @Nullable Accumulation amounts,
        @Nullable Incurred incurred,
        @Nullable Reported reported,
        Amounts.@Nullable Mark decimal,
        Dates.@Nullable Order dates,
        @Nullable Unit ages,
        @Nullable Integer firstAge,
        @Nullable Unit grain,
        @Nullable Integer yearEnd,
        @Nullable Dash dash,
        @Nullable Reserves reserves,
        @Nullable Unit every,
        @Nullable BigDecimal scale,
        @Nullable Use hidden,
        @Nullable Repeats repeats,
        @Nullable Recoveries recoveries,
        @Nullable FirstDay firstDay,
        @Nullable Use afterValuation,
        Map<String, Role> columns,
        Map<String, SheetMapping> sheets,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, SheetMapping> tables,
        List<ControlTotal> controlTotals) {
    /** The keys that take one word or number, and so can also be flags and query parameters. */
    public static final List<String> SIMPLE_KEYS = List.of(
            "segment",
            "measure",
            "valuation",
            "amounts",
            "incurred",
            "reported",
            "decimal",
            "dates",
            "ages",
            "firstAge",
            "grain",
            "yearEnd",
            "dash",
            "reserves",
            "every",
            "scale",
            "hidden",
            "repeats",
            "recoveries",
            "firstDay",
            "afterValuation");

    /** Not bound from a document, since setting up the binder takes longer than reading a small file. */
    public static final Mapping NONE = new Mapping(
            null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
            null, null, null, Map.of(), Map.of(), Map.of(), List.of());

    /** Whether amounts are to date or for one period. Sparse ones are incremental, with absent periods as zero. */
    public enum Accumulation {
        CUMULATIVE,
        INCREMENTAL,
        SPARSE
    }

    /** Booked includes IBNR. */
    public enum Incurred {
        REPORTED,
        BOOKED
    }

    /** The two meanings of "reported". */
    public enum Reported {
        MONEY,
        COUNT
    }

    /** The two meanings of a dash. */
    public enum Dash {
        ZERO,
        MISSING
    }

    /** The reserve after a transaction, or its change. */
    public enum Reserves {
        BALANCE,
        MOVEMENT
    }

    /** Whether some cells are read. */
    public enum Use {
        COUNT,
        SKIP
    }

    /** Rows for one cell are parts of it, or else equal ones are copies. */
    public enum Repeats {
        ADD,
        ONCE
    }

    /** What to do with claims' recoveries. */
    public enum Recoveries {
        DEDUCT,
        IGNORE
    }

    /** It starts the period that is valued, or follows that period's last day. */
    public enum FirstDay {
        STARTS,
        FOLLOWS
    }

    /** A length of time. */
    public enum Unit {
        MONTHS(1),
        QUARTERS(3),
        HALVES(6),
        YEARS(12);

        public final int months;

        Unit(int months) {
            this.months = months;
        }
    }

    /** What one sheet or table holds. A measure of {@code ignore} leaves it out, and its scale multiplies every amount in it. */
    public record SheetMapping(
            @Nullable String segment,
            @Nullable Role measure,
            @Nullable BigDecimal scale) {
        public SheetMapping {
            checkScale(scale);
            segment = segment == null ? null : Names.segment(segment);
            checkMeasure(measure);
        }
    }

    public Mapping {
        segment = segment == null ? null : Names.segment(segment);
        checkMeasure(measure);
        if (valuation != null) {
            Limits.checkYear(valuation.getYear());
        }
        if ((yearEnd != null && (yearEnd < 1 || yearEnd > 12))
                || (firstAge != null && (firstAge < 1 || firstAge > Limits.AGE_MONTHS))) {
            throw new IllegalArgumentException(
                    "yearEnd is a month from 1 to 12, and firstAge is from 1 to " + Limits.AGE_MONTHS + " months");
        }
        checkScale(scale);
        columns = Collections.unmodifiableMap(new TreeMap<>(requireNonNullElse(columns, Map.of())));
        sheets = Collections.unmodifiableMap(new TreeMap<>(requireNonNullElse(sheets, Map.of())));
        tables = Collections.unmodifiableMap(new TreeMap<>(requireNonNullElse(tables, Map.of())));
        controlTotals = List.copyOf(requireNonNullElse(controlTotals, List.of()));
    }

    private static void checkScale(@Nullable BigDecimal scale) {
        if (scale != null
                && !(scale.doubleValue() >= 1e-6
                        && scale.doubleValue() <= 1e6
                        && scale.stripTrailingZeros().precision() <= 10)) {
            throw new IllegalArgumentException("scale is from 0.000001 to 1000000, with at most ten digits");
        }
    }

    private static void checkMeasure(@Nullable Role role) {
        if (role != null && !role.isMeasure() && role != Role.IGNORE) {
            throw new IllegalArgumentException(Labels.of(role) + " is not a measure");
        }
    }

    /** Reads a YAML or JSON document, which may be empty, with simple keys laid over it. */
    public static Mapping of(String document, Map<String, String> options) {
        if (document.isEmpty() && options.isEmpty()) {
            return NONE;
        }
        Limits.checkSize(document.length(), Limits.ASSUMPTIONS_BYTES);
        List<JsonNode> documents = Documents.parseExactly(document);
        if (documents.size() > 1 || (documents.size() == 1 && !documents.get(0).isObject())) {
            throw new BadInputException("a mapping is one document of keys with values, such as \"measure: paid\"");
        }
        ObjectNode keys = documents.isEmpty() ? JsonNodeFactory.instance.objectNode() : (ObjectNode) documents.get(0);
        options.forEach((key, value) -> {
            if (!key.equals("segment") && value.matches("\\d{1,9}")) {
                keys.put(key, Integer.parseInt(value));
            } else if (key.equals("scale") && value.matches("\\d{0,9}\\.\\d{1,9}")) {
                keys.put(key, new BigDecimal(value));
            } else {
                keys.put(key, value);
            }
        });
        respell(keys);
        return StrictBinder.bind(keys, Mapping.class, UnaryOperator.identity());
    }

    /** A role may be spelt as the canonical table's column is, and may stand alone for what a sheet or a table holds. */
    private static void respell(ObjectNode keys) {
        respellRole(keys, "measure");
        keys.path("columns")
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList()
                .forEach(heading -> respellRole(keys.path("columns"), heading));
        for (String key : List.of("sheets", "tables")) {
            for (Map.Entry<String, JsonNode> part : keys.path(key).properties()) {
                if (part.getValue().isTextual()) {
                    part.setValue(keys.objectNode().set("measure", part.getValue()));
                }
                respellRole(part.getValue(), "measure");
            }
        }
    }

    private static void respellRole(JsonNode parent, String key) {
        if (parent instanceof ObjectNode object && object.path(key).isTextual()) {
            object.put(key, object.path(key).asText().replace('_', '-'));
        }
    }

    public static Mapping forSegment(String name) {
        return of("", Map.of("segment", name));
    }

    /** A heading in the role that this gives it, or else that its words do. */
    public Heading heading(String text) {
        Heading heading = Heading.of(text);
        Role given = columns.get(text);
        if (given != null) {
            return heading.as(given);
        }
        return reported == Reported.COUNT && isBareReported(heading) ? heading.as(Role.REPORTED_COUNT) : heading;
    }

    public static boolean isBareReported(Heading heading) {
        return heading.role() == Role.REPORTED
                && !heading.has(Word.LOSS, Word.VALUE, Word.CASE, Word.INCURRED, Word.IBNR);
    }
}
