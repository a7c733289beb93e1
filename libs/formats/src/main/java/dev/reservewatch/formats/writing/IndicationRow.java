package dev.reservewatch.formats.writing;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.range.Range;
import dev.reservewatch.actuarial.range.Ranges;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A row of the indications table, the same in every format.
 *
 * @param revision null where there is no stored history, as in {@code analyze}
 * @param percentiles of the unpaid, by column, where any were asked for
 */
@JsonInclude(JsonInclude.Include.ALWAYS)
public record IndicationRow(
        String segment,
        LocalDate valuation,
        String method,
        String origin,
        @Nullable Double paid,
        @Nullable Double reported,
        @Nullable Double ultimate,
        @Nullable Double unpaid,
        @Nullable Double ibnr,
        @JsonProperty("std_error") @Nullable Double stdError,
        String status,
        String note,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer revision,
        @JsonIgnore Map<String, @Nullable Double> percentiles) {

    public IndicationRow {
        // A row that is bound from JSON arrives with null.
        percentiles = requireNonNullElse(percentiles, Map.of());
    }

    @JsonAnyGetter
    @JsonInclude(content = JsonInclude.Include.ALWAYS)
    Map<String, @Nullable Double> further() {
        return percentiles;
    }

    public static List<IndicationRow> of(
            String segment, LocalDate valuation, @Nullable Integer revision, List<Indication> indications) {
        return of(segment, valuation, revision, indications, Percentiles.NONE, method -> Optional.empty());
    }

    /** {@code ranges} gives a method's, if it is one that has them. The total's note says what they rest on, or why there are none. */
    public static List<IndicationRow> of(
            String segment,
            LocalDate valuation,
            @Nullable Integer revision,
            List<Indication> indications,
            Percentiles percentiles,
            Function<String, Optional<Outcome<Ranges>>> ranges) {
        List<IndicationRow> rows = new ArrayList<>();
        Map<String, @Nullable Double> blank = percentiles.of(null);
        for (Indication indication : indications) {
            Optional<Outcome<Ranges>> outcome =
                    percentiles.isEmpty() ? Optional.empty() : ranges.apply(indication.method());
            Map<String, Range> byLine = outcome.flatMap(Outcome::optional)
                    .map(IndicationRow::byLine)
                    .orElse(Map.of());
            for (Line line : indication.lines()) {
                Range range = byLine.get(line.origin());
                rows.add(new IndicationRow(
                        segment,
                        valuation,
                        indication.method(),
                        line.origin(),
                        line.paid(),
                        line.reported(),
                        line.ultimate(),
                        line.unpaid(),
                        line.ibnr(),
                        line.stdError(),
                        line.declined() ? "declined" : "ok",
                        outcome.isPresent() && line.origin().equals(Line.TOTAL)
                                ? note(line, outcome.get())
                                : line.note(),
                        revision,
                        range == null ? blank : percentiles.of(range)));
            }
        }
        return rows;
    }

    private static Map<String, Range> byLine(Ranges ranges) {
        Map<String, Range> byLine = new HashMap<>();
        ranges.cohorts().forEach((cohort, range) -> byLine.put(cohort.label(), range));
        ranges.total().ifPresent(range -> byLine.put(Line.TOTAL, range));
        return byLine;
    }

    private static String note(Line total, Outcome<Ranges> ranges) {
        return (total.note() + " "
                        + ranges.map(made -> Notes.joined(made.notes()))
                                .optional()
                                .orElse(ranges.whyDeclined()))
                .strip();
    }
}
