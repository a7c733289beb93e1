package dev.reservewatch.formats.writing;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the indications table, the same in every format.
 *
 * @param revision null where there is no stored history, as in {@code analyze}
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
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer revision) {

    public static List<IndicationRow> of(
            String segment, LocalDate valuation, @Nullable Integer revision, List<Indication> indications) {
        List<IndicationRow> rows = new ArrayList<>();
        for (Indication indication : indications) {
            for (Line line : indication.lines()) {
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
                        line.note(),
                        revision));
            }
        }
        return rows;
    }
}
