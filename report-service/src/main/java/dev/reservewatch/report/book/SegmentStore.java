package dev.reservewatch.report.book;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import dev.reservewatch.report.runs.RunStore;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Each segment's latest figures. The lists are read by hand-written SQL: they search and total tens of thousands of
 * rows for one page, inside {@code jsonb} columns that HQL cannot open.
 */
@ApplicationScoped
public class SegmentStore implements PanacheRepositoryBase<StoredSegment, String> {
    private static final String LIST = """
            select segment, valuation, currency, units, unpaid, movement, booked, tags, coalesce(alerts, 0), at_stake, count(*) over (),
                unearned, mixed_movement
            from segment left join (select segment, count(*) as alerts, max(at_stake) as at_stake from open_alert group by segment) open using (segment)
            where ? = '' or strpos(lower(segment || ' ' || jsonb_path_query_array(tags, '$.*')::text collate "default"), lower(?)) > 0
            order by %s nulls last, segment limit ? offset ?""";

    private static final String COLUMNS = "select s.segment, s.tags::text, s.currency, s.units, ";

    /** The first page's question, answered without opening every method's totals. */
    private static final String LATEST_SELECTED = COLUMNS + """
            valuation, ultimate, unpaid, ibnr, movement, unearned, mixed_movement, null::bytea
            from segment s where not is_layer order by segment""";

    private static final String LATEST = COLUMNS + """
            s.valuation, total.*, null::float8, unearned, false, null::bytea
            from segment s, jsonb_to_record(totals -> ?) total(ultimate float8, unpaid float8, ibnr float8)
            where not is_layer order by segment""";

    /** Each segment's current run at or before a date, with the labels that it has now. Its results are read only if its summary lacks the coverage. */
    private static final String AT_DATE = COLUMNS + """
            r.valuation, total.*, null::float8, (r.summary -> 'unearned')::boolean, false,
                case when r.summary -> 'unearned' is null then r.results end
            from segment s left join lateral (
                select valuation, summary::jsonb, results from run
                where segment = s.segment and valuation <= ? and not withdrawn and not exists (
                    select from run later where later.segment = run.segment and later.valuation = run.valuation and later.revision > run.revision)
                order by valuation desc limit 1) r on true,
                jsonb_to_record(r.summary -> 'totals' -> ?) total(ultimate float8, unpaid float8, ibnr float8)
            where not is_layer order by s.segment""";

    private static final String WITHOUT_COVERAGE =
            "select segment, valuation, results from segment join run using (segment, valuation, revision) where unearned is null";

    private final Database database;
    private final RunStore runs;

    SegmentStore(ReportMessaging messaging, RunStore runs) {
        this.database = messaging.database();
        this.runs = runs;
    }

    /** A segment that has no run left goes from the book. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void replace(Set<String> segments, Collection<List<RunStore.Recent>> latestRuns) {
        Instant now = Database.now();
        delete("segment in ?1", segments);
        persist(latestRuns.stream().map(latest -> StoredSegment.of(latest, runs::includesUnearned, now)));
        flush();
        getEntityManager().clear();
    }

    /** For the rows that were written without it. One that has been replaced meanwhile is left alone. */
    @Transactional
    void fillInCoverage() {
        database.batch(
                "update segment set unearned = ? where segment = ? and unearned is null",
                database.query(
                        WITHOUT_COVERAGE,
                        row -> List.<Object>of(
                                includesUnearned(row.getBytes("results"), row.getObject("valuation", LocalDate.class)),
                                row.getString("segment"))));
    }

    private static boolean includesUnearned(byte[] results, LocalDate valuation) {
        return Gzip.unpackJson(results, Results.class).includesUnearned(valuation);
    }

    private static Coverage coverage(ResultSet total) throws SQLException {
        byte[] results = total.getBytes(12);
        return new Coverage(
                results == null ? total.getBoolean(10) : includesUnearned(results, total.getObject(5, LocalDate.class)),
                total.getBoolean(11));
    }

    @Transactional
    public List<LocalDate> latestValuations() {
        return getEntityManager()
                .createQuery("select distinct valuation from StoredSegment order by valuation desc", LocalDate.class)
                .getResultList();
    }

    public List<BookEntry> entries(String search, BookOrder order, boolean reversed, int limit, long offset) {
        return database.query(
                LIST.formatted(sortKey(order) + (order.descends(reversed) ? " desc" : "")),
                row -> new BookEntry(
                        row.getString(1),
                        row.getObject(2, LocalDate.class),
                        new Money(row.getString(3), row.getInt(4)),
                        row.getObject(5, Double.class),
                        row.getObject(6, Double.class),
                        row.getObject(7, Double.class),
                        Json.read(row.getString(8), JsonNode.class)
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList(),
                        row.getInt(9),
                        row.getObject(10, Double.class),
                        row.getInt(11),
                        new Coverage(row.getBoolean(12), row.getBoolean(13))),
                search,
                search,
                limit,
                offset);
    }

    public List<String> tags() {
        return database.query(
                "select distinct jsonb_object_keys(tags) from (select distinct tags from segment) sets order by 1",
                row -> row.getString(1));
    }

    /** One method's totals, at a date or else at each segment's latest. */
    public SegmentTotals totals(String method, @Nullable LocalDate valuation) {
        Map<String, JsonNode> tags = new HashMap<>();
        Database.RowReader<SegmentTotals.Member> member = row -> new SegmentTotals.Member(
                row.getString(1),
                tags.computeIfAbsent(row.getString(2), text -> Json.read(text, JsonNode.class)),
                new Money(row.getString(3), row.getInt(4)),
                row.getObject(5, LocalDate.class),
                row.getObject(6, Double.class),
                row.getObject(7, Double.class),
                row.getObject(8, Double.class),
                row.getObject(9, Double.class),
                coverage(row));
        if (valuation != null) {
            return new SegmentTotals(database.query(AT_DATE, member, valuation, method), valuation);
        }
        return new SegmentTotals(
                method.equals(Selected.NAME)
                        ? database.query(LATEST_SELECTED, member)
                        : database.query(LATEST, member, method),
                null);
    }

    private static String sortKey(BookOrder order) {
        return switch (order) {
            case ALERTS -> "at_stake * units";
            case SEGMENT -> "segment";
            case VALUATION -> "valuation";
            case UNPAID -> "unpaid * units";
            case MOVEMENT -> "abs(movement) * units";
            case BOOKED -> "booked * units";
        };
    }
}
