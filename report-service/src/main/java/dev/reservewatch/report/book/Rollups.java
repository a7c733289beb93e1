package dev.reservewatch.report.book;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.results.Sheet;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Totals of segments by tag. Layers are left out, since their losses are already in their segments'. */
@ApplicationScoped
public class Rollups {
    private static final String GROUPED = """
            with member as (
                select segment, valuation, currency, units, movement, totals -> ? as total, (select jsonb_object_agg(tag, tags -> tag) from unnest(?) tag) as tags
                from %s where not is_layer),
            dated as (select *, coalesce(?::date, max(valuation) over (partition by tags, currency, units)) as due from member),
            judged as (select *, case when valuation < due then 'stale' when total is null or total -> 'unpaid' is null then 'missing' end as fault from dated)
            select tags, currency, units, due, count(*) filter (where fault is null),
                sum((total ->> 'ultimate')::float8 order by segment) filter (where fault is null), sum((total ->> 'unpaid')::float8 order by segment) filter (where fault is null),
                case when bool_and(total -> 'ibnr' is not null) filter (where fault is null) then sum((total ->> 'ibnr')::float8 order by segment) filter (where fault is null) end,
                sum(movement order by segment) filter (where fault is null),
                array_agg(segment order by segment) filter (where fault = 'stale'), array_agg(segment order by segment) filter (where fault = 'missing')
            from judged group by tags, currency, units, due order by currency, units, tags""";

    /** Each segment's current run at or before a date, with the labels that it has now. */
    private static final String AT_DATE = """
            (select s.segment, s.is_layer, s.tags, s.currency, s.units, null::float8 as movement, r.valuation, r.summary::jsonb -> 'totals' as totals from segment s left join lateral (
                select valuation, summary from run where segment = s.segment and valuation <= ? and not withdrawn and not exists (
                    select from run later where later.segment = run.segment and later.valuation = run.valuation and later.revision > run.revision)
                order by valuation desc limit 1) r on true) past""";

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

    /** With no valuation, each total is at the latest one of its segments. */
    public List<Rollup> by(List<String> tags, String method, @Nullable LocalDate valuation) {
        Object names = tags.toArray(String[]::new);
        return database.query(
                GROUPED.formatted(valuation == null ? "segment" : AT_DATE),
                row -> {
                    Map<String, String> values = new LinkedHashMap<>();
                    JsonNode found = Json.read(requireNonNullElse(row.getString(1), "{}"), JsonNode.class);
                    tags.forEach(tag -> values.put(tag, found.path(tag).asText("")));
                    return new Rollup(
                            values,
                            row.getString(2),
                            row.getInt(3),
                            row.getObject(4, LocalDate.class),
                            row.getInt(5),
                            row.getObject(6, Double.class),
                            row.getObject(7, Double.class),
                            row.getObject(8, Double.class),
                            method.equals(Selected.NAME) ? row.getObject(9, Double.class) : null,
                            names(row.getArray(10)),
                            names(row.getArray(11)));
                },
                valuation == null
                        ? new Object[] {method, names, null}
                        : new Object[] {method, names, valuation, valuation});
    }

    private static List<String> names(java.sql.@Nullable Array array) throws SQLException {
        return array == null ? List.of() : List.of((String[]) array.getArray());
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
