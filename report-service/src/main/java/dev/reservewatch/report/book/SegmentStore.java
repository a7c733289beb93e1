package dev.reservewatch.report.book;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import dev.reservewatch.report.runs.RunStore;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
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
            select segment, valuation, currency, units, unpaid, movement, booked, tags, coalesce(alerts, 0), at_stake, count(*) over ()
            from segment left join (select segment, count(*) as alerts, max(at_stake) as at_stake from open_alert group by segment) open using (segment)
            where ? = '' or strpos(lower(segment || ' ' || jsonb_path_query_array(tags, '$.*')::text collate "default"), lower(?)) > 0
            order by %s nulls last, segment limit ? offset ?""";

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

    SegmentStore(ReportMessaging messaging) {
        this.database = messaging.database();
    }

    /** A segment that has no run left goes from the book. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void replace(Set<String> segments, Collection<List<RunStore.Recent>> latestRuns) {
        Instant now = Database.now();
        delete("segment in ?1", segments);
        persist(latestRuns.stream().map(runs -> StoredSegment.of(runs, now)));
        flush();
        getEntityManager().clear();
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
                        row.getInt(11)),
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
