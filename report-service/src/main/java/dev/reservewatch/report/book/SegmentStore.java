package dev.reservewatch.report.book;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.range.Adequacy;
import dev.reservewatch.actuarial.range.TotalRange;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Each segment's latest figures. The lists are read by hand-written SQL: they search and total tens of thousands of
 * rows for one page, inside {@code jsonb} columns that HQL cannot open.
 */
@ApplicationScoped
public class SegmentStore implements PanacheRepositoryBase<StoredSegment, String> {
    private static final String LIST = """
            select segment, valuation, currency, units, unpaid, movement, booked, tags, coalesce(alerts, 0), at_stake, short_by,
                unearned, mixed_movement, booked_level, adverse_chance, shortfall, unchecked
            from segment left join (select segment, count(*) as alerts, max(at_stake) as at_stake,
                max(at_stake) filter (where rule = 'booked-short') as short_by from open_alert group by segment) open using (segment)
            order by segment""";

    private static final String NO_SUM =
            "tags ->> '%s' is distinct from '%s'".formatted(Assumptions.SUM, Assumptions.SUM_OF_OTHERS);

    static final String COLUMNS = "select s.segment, s.tags::text, s.currency, s.units, ";

    /** The first page's question, answered without opening every method's totals. */
    private static final String LATEST_SELECTED = COLUMNS + """
            valuation, ultimate, unpaid, ibnr, movement, unearned, mixed_movement, null::bytea,
                case when unchecked is null then booked end, unpaid_range
            from segment s where not is_layer order by segment""";

    private static final String LATEST = COLUMNS + """
            s.valuation, total.*, null::float8, unearned, false, null::bytea, null::float8, null::text
            from segment s, jsonb_to_record(totals -> ?) total(ultimate float8, unpaid float8, ibnr float8)
            where not is_layer order by segment""";

    /** Each segment's current run at or before a date, with the labels that it has now. Its results are read only if its summary lacks the coverage. */
    private static final String AT_DATE = COLUMNS + """
            r.valuation, total.*, null::float8, (r.summary -> 'unearned')::boolean, false,
                case when r.summary -> 'unearned' is null then r.results end,
                case when r.summary -> 'unchecked' is null then (r.summary #>> '{totals,booked,unpaid}')::float8 end,
                case when ? = 'selected' then r.summary ->> 'range' end
            from segment s left join lateral (
                select valuation, summary::jsonb, results from run
                where segment = s.segment and valuation <= ? and not withdrawn and not exists (
                    select from run later where later.segment = run.segment and later.valuation = run.valuation and later.revision > run.revision)
                order by valuation desc limit 1) r on true,
                jsonb_to_record(r.summary -> 'totals' -> ?) total(ultimate float8, unpaid float8, ibnr float8)
            where not is_layer order by s.segment""";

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

    /** Every segment that has a row here or a run, in lots that one statement can take. */
    public List<Set<String>> inLots() {
        return List.copyOf(database
                .query(
                        "select segment, row_number() over (order by segment) / 500 from (select segment from segment union select segment from run) known",
                        row -> Map.entry(row.getLong(2), row.getString(1)))
                .stream()
                .collect(groupingBy(
                        Map.Entry::getKey, TreeMap::new, Collectors.mapping(Map.Entry::getValue, Collectors.toSet())))
                .values());
    }

    /** The first of these segments whose row is not the one that its runs give. */
    @Transactional
    public Optional<String> firstAstray(Set<String> segments) {
        Map<String, List<@Nullable Object>> stored =
                stream("segment in ?1", segments).collect(toMap(row -> row.segment, StoredSegment::figures));
        getEntityManager().clear();
        Map<String, List<@Nullable Object>> expected = runs.lastTwo(segments).stream()
                .map(latest -> StoredSegment.of(latest, runs::includesUnearned, Instant.EPOCH))
                .collect(toMap(row -> row.segment, StoredSegment::figures));
        return segments.stream()
                .sorted()
                .filter(name -> !Objects.equals(stored.get(name), expected.get(name)))
                .findFirst();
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

    /** By name. */
    public List<BookEntry> entries() {
        Map<String, List<String>> tags = new HashMap<>();
        return database.query(
                LIST,
                row -> new BookEntry(
                        row.getString(1),
                        row.getObject(2, LocalDate.class),
                        new Money(row.getString(3), row.getInt(4)),
                        row.getObject(5, Double.class),
                        row.getObject(6, Double.class),
                        row.getObject(7, Double.class),
                        tags.computeIfAbsent(
                                row.getString(8),
                                text -> Json.read(text, JsonNode.class)
                                        .valueStream()
                                        .map(JsonNode::asText)
                                        .toList()),
                        row.getInt(9),
                        row.getObject(10, Double.class),
                        row.getObject(11, Double.class),
                        new Coverage(row.getBoolean(12), row.getBoolean(13)),
                        row.getObject(14) == null
                                ? null
                                : new Adequacy(row.getDouble(14), row.getDouble(15), row.getDouble(16)),
                        row.getString(17)));
    }

    public List<String> tags() {
        return database.query(
                "select distinct jsonb_object_keys(tags) from (select distinct tags from segment) sets order by 1",
                row -> row.getString(1));
    }

    /** Those that segments have, the commonest first. */
    public List<String> currencies() {
        return database.query(
                "select upper(currency) from segment where currency is not null group by 1 order by count(*) desc, 1",
                row -> row.getString(1));
    }

    /** Every segment that has a run, or those with one label. Layers are left out. */
    public List<String> names(@Nullable Label label) {
        return database.query(
                "select segment from segment where not is_layer and (? = '' or tags ->> ? = ?) order by segment",
                row -> row.getString(1),
                label == null ? "" : label.key(),
                label == null ? "" : label.key(),
                label == null ? "" : label.value());
    }

    public List<String> sums() {
        return database.query(
                "select segment from segment where not (" + NO_SUM + ") order by segment", row -> row.getString(1));
    }

    /** The segments of each class that has a ceded or a net one. Those with no class are under an empty name. */
    public Map<String, List<String>> classesWithViews() {
        return database.query("""
                        select coalesce(tags ->> 'class', ''), segment from segment where not is_layer and coalesce(tags ->> 'class', '') in (
                            select coalesce(tags ->> 'class', '') from segment where tags ->> 'view' in ('ceded', 'net'))""", row -> Map.entry(row.getString(1), row.getString(2))).stream()
                .collect(groupingBy(Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    /** Each class and tag in use, as a key and its value, with the segments that have it. Layers and sums are left out. */
    public SortedMap<Label, List<String>> labels() {
        record Labelled(Label label, String segment) {}
        return database
                .query(
                        "select key, value, segment from segment, jsonb_each_text(tags) where not is_layer and "
                                + NO_SUM + " order by segment",
                        row -> new Labelled(new Label(row.getString(1), row.getString(2)), row.getString(3)))
                .stream()
                .collect(groupingBy(
                        Labelled::label, TreeMap::new, Collectors.mapping(Labelled::segment, Collectors.toList())));
    }

    static Database.RowReader<SegmentTotals.Member> members() {
        Map<String, JsonNode> tags = new HashMap<>();
        return row -> new SegmentTotals.Member(
                row.getString(1),
                tags.computeIfAbsent(row.getString(2), text -> Json.read(text, JsonNode.class)),
                new Money(row.getString(3), row.getInt(4)),
                row.getObject(5, LocalDate.class),
                row.getObject(6, Double.class),
                row.getObject(7, Double.class),
                row.getObject(8, Double.class),
                row.getObject(9, Double.class),
                coverage(row),
                row.getObject(13, Double.class),
                row.getString(14) == null ? null : Json.read(row.getString(14), TotalRange.class));
    }

    /** One method's totals, at a date or else at each segment's latest. Only the selection's have ranges. */
    public SegmentTotals totals(String method, @Nullable LocalDate valuation) {
        Database.RowReader<SegmentTotals.Member> member = members();
        if (valuation != null) {
            return new SegmentTotals(database.query(AT_DATE, member, method, valuation, method), valuation);
        }
        return new SegmentTotals(
                method.equals(Selected.NAME)
                        ? database.query(LATEST_SELECTED, member)
                        : database.query(LATEST, member, method),
                null);
    }
}
