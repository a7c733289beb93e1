package dev.reservewatch.report.book;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Totals of segments by tag. Layers are left out, since their losses are already in their segments'. */
@ApplicationScoped
public class Rollups {
    private static final String COLUMNS = "select s.segment, s.tags::text, s.currency, s.units, ";

    /** The first page's question, answered without opening every method's totals. */
    private static final String LATEST_SELECTED = COLUMNS + """
            valuation, ultimate, unpaid, ibnr, movement from segment s where not is_layer order by segment""";

    private static final String LATEST = COLUMNS + """
            s.valuation, total.*, null::float8
            from segment s, jsonb_to_record(totals -> ?) total(ultimate float8, unpaid float8, ibnr float8)
            where not is_layer order by segment""";

    /** Each segment's current run at or before a date, with the labels that it has now. */
    private static final String AT_DATE = COLUMNS + """
            r.valuation, total.*, null::float8
            from segment s left join lateral (
                select valuation, summary from run where segment = s.segment and valuation <= ? and not withdrawn and not exists (
                    select from run later where later.segment = run.segment and later.valuation = run.valuation and later.revision > run.revision)
                order by valuation desc limit 1) r on true,
                jsonb_to_record(r.summary::jsonb -> 'totals' -> ?) total(ultimate float8, unpaid float8, ibnr float8)
            where not is_layer order by s.segment""";

    private final Database database;

    /**
     * One total. It covers only the segments that have the method's unpaid at its valuation.
     *
     * @param movement of the selected unpaid since each segment's previous valuation; only for the latest valuations
     * @param stale segments whose last valuation is earlier
     * @param missing segments with no run by then, or whose method has no total unpaid
     */
    public record Rollup(
            Map<String, String> tags,
            @Nullable String currency,
            int units,
            LocalDate valuation,
            int segments,
            @Nullable Double ultimate,
            @Nullable Double unpaid,
            @Nullable Double ibnr,
            @Nullable Double movement,
            List<String> stale,
            List<String> missing) {}

    Rollups(ReportMessaging messaging) {
        this.database = messaging.database();
    }

    /** One method's totals, at a date or else at each segment's latest. */
    public SegmentTotals of(String method, @Nullable LocalDate valuation) {
        Map<String, JsonNode> tags = new HashMap<>();
        Database.RowReader<SegmentTotals.Member> member = row -> new SegmentTotals.Member(
                row.getString(1),
                tags.computeIfAbsent(row.getString(2), text -> Json.read(text, JsonNode.class)),
                new Money(row.getString(3), row.getInt(4)),
                row.getObject(5, LocalDate.class),
                row.getObject(6, Double.class),
                row.getObject(7, Double.class),
                row.getObject(8, Double.class),
                row.getObject(9, Double.class));
        if (valuation != null) {
            return new SegmentTotals(database.query(AT_DATE, member, valuation, method), valuation);
        }
        return new SegmentTotals(
                method.equals(Selected.NAME)
                        ? database.query(LATEST_SELECTED, member)
                        : database.query(LATEST, member, method),
                null);
    }

    public static Sheet sheet(List<String> tags, List<Rollup> rollups) {
        Sheet.Builder sheet = Sheet.titled("Totals")
                .columns(Sheet.Kind.TEXT, tags)
                .text("amounts_in", "as_at")
                .counts("segments")
                .amounts("ultimate", "unpaid", "ibnr", "movement")
                .text("left_out");
        rollups.forEach(total -> sheet.row(
                total.tags.values(),
                new Money(total.currency, total.units).label(),
                total.valuation,
                total.segments,
                total.ultimate,
                total.unpaid,
                total.ibnr,
                total.movement,
                Stream.of(some(total.stale, "stale"), some(total.missing, "missing"))
                        .filter(part -> !part.isEmpty())
                        .collect(joining("; "))));
        return sheet.build();
    }

    private static String some(List<String> segments, String fault) {
        return segments.isEmpty()
                ? ""
                : segments.size() + " " + fault + ": "
                        + segments.stream().limit(2).collect(joining(", ")) + (segments.size() > 2 ? ", …" : "");
    }
}
