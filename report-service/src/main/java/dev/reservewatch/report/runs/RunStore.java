package dev.reservewatch.report.runs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.close.Chain;
import dev.reservewatch.events.RevisionFacts;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.ReportMessaging;
import dev.reservewatch.report.trail.ChainStore;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every revision of every run. Rows are only ever added. */
@ApplicationScoped
@Transactional
public class RunStore implements PanacheRepositoryBase<StoredRun, UUID> {
    private static final String IN_ORDER = "segment, valuation, revision";
    private static final String NEWEST_FIRST = "segment desc, valuation desc, revision desc";
    private static final String HEADER = "new " + RunHeader.class.getName() + "(" + RunHeader.COLUMNS + ")";

    /** By hand: one lateral join finds the last two of hundreds of segments, where HQL would need a query for each. */
    private static final String LAST_TWO = """
            select name, valuation, revision, accepted_at, summary from unnest(?) name, lateral (
                select * from run where segment = name and not withdrawn and not exists (
                    select from run later
                    where later.segment = run.segment and later.valuation = run.valuation and later.revision > run.revision)
                order by valuation desc limit 2) latest
            order by name, valuation desc""";

    private final Database database;
    private final ChainStore chain;

    /** One run's figures. */
    public record Figures(RunKey key, Results results) {}

    /** One run, without opening it. */
    public record Summarised(RunHeader run, RunSummary summary) {}

    /** What the book needs of one of a segment's latest runs. */
    public record Recent(RunKey key, Instant acceptedAt, RunSummary summary) {}

    RunStore(ReportMessaging messaging, ChainStore chain) {
        this.database = messaging.database();
        this.chain = chain;
    }

    /** Stores those that it does not hold yet, and returns them. */
    public List<RunComputed> add(Collection<RunComputed> runs, Instant now) {
        Map<UUID, RunComputed> unseen = new LinkedHashMap<>();
        runs.forEach(run -> checkSame(
                unseen.computeIfAbsent(StoredRun.idOf(run.input()), id -> run)
                        .input()
                        .cause()
                        .submission(),
                run));
        if (!unseen.isEmpty()) {
            getEntityManager()
                    .createQuery("select r.id, r.submission from StoredRun r where r.id in :ids", Object[].class)
                    .setParameter("ids", List.copyOf(unseen.keySet()))
                    .getResultList()
                    .forEach(held -> checkSame((UUID) held[1], requireNonNull(unseen.remove((UUID) held[0]))));
        }
        chain.add(
                Chain.Kind.RUN,
                unseen.values().stream().map(run -> StoredRun.of(run, now)).toList());
        return List.copyOf(unseen.values());
    }

    /** A run that takes the number of another is no repeat, and must not be passed over as one. */
    private static void checkSame(UUID held, RunComputed run) {
        TriangleRevised input = run.input();
        if (!held.equals(input.cause().submission())) {
            throw new IllegalStateException("revision " + input.revision() + " at " + input.valuation()
                    + " was made by submission " + held + ", so the triangle service has lost some of its history");
        }
    }

    /** Those that one submission caused. */
    public List<RevisionFacts> revisionsBy(UUID submission) {
        return getEntityManager()
                .createQuery(
                        "select segment, source, valuation, revision, dataRevision, withdrawn from StoredRun where submission = ?1",
                        RevisionFacts.class)
                .setParameter(1, submission)
                .getResultList();
    }

    /** Passes over the runs whose working an earlier close has kept. The caller holds the trail's lock. */
    public void keep(List<StoredWorking> workings) {
        chain.add(
                Chain.Kind.WORKING,
                workings.stream().filter(working -> kept(working.id).isEmpty()).toList());
    }

    public Optional<StoredWorking> kept(UUID run) {
        return chain.subject(StoredWorking.class, run);
    }

    /** How many runs a submission has caused, of a segment and its layers. */
    public long causedBy(UUID submission, String segment) {
        return count("submission = ?1 and source = ?2", submission, segment);
    }

    /** Those of these runs that have a later revision. By hand, for the arrays. */
    public Set<RunKey> superseded(List<RunKey> runs) {
        return runs.isEmpty()
                ? Set.of()
                : Set.copyOf(database.query(
                        """
                        select place from unnest(?, ?::date[], ?) with ordinality asked(segment, valuation, revision, place)
                        where revision < (select max(revision) from run where segment = asked.segment and valuation = asked.valuation)""",
                        row -> runs.get(row.getInt(1) - 1),
                        runs.stream().map(RunKey::segment).toArray(String[]::new),
                        runs.stream().map(run -> run.valuation().toString()).toArray(String[]::new),
                        runs.stream().mapToInt(RunKey::revision).toArray()));
    }

    public List<RunHeader> headers(RunFilter filter) {
        return query(HEADER, RunHeader.class, filter, null, IN_ORDER).getResultList();
    }

    /** By segment, for those that have a run at that valuation. */
    public Map<String, Integer> currentRevisions(LocalDate valuation) {
        return headers(RunFilter.current(null, valuation)).stream()
                .collect(toMap(RunHeader::segment, RunHeader::revision));
    }

    public List<Summarised> summaries(RunFilter filter) {
        return query(HEADER + ", summary", Object[].class, filter, null, IN_ORDER)
                .getResultStream()
                .map(row -> new Summarised((RunHeader) row[0], Json.read((String) row[1], RunSummary.class)))
                .toList();
    }

    /** The current runs of each segment's last two valuations, the later first. */
    public Collection<List<Recent>> lastTwo(Set<String> segments) {
        return database.query(LAST_TWO, RunStore::recent, (Object) segments.toArray(String[]::new)).stream()
                .collect(groupingBy(run -> run.key.segment()))
                .values();
    }

    /** Whether a run's totals include months that had not passed. It is opened only if its summary does not say. */
    public boolean includesUnearned(Recent run) {
        Boolean said = run.summary.unearned();
        return said != null
                ? said
                : figures(only(run.key), null, 1).get(0).results.includesUnearned(run.key.valuation());
    }

    /** A run's earned part by some methods. It is opened only if that was not stored. */
    public List<Indication> earned(Figures run, List<String> methods) {
        Function<String, Optional<Indication>> earned = run.results.includesUnearned(run.key.valuation())
                ? require(only(run.key)).recorded()::earned
                : run.results::reserve;
        return methods.stream().flatMap(method -> earned.apply(method).stream()).toList();
    }

    /** Even one whose losses were withdrawn. */
    public LoadedRun open(RunKey run) {
        return latest(only(run)).orElseThrow();
    }

    /** A segment's current run at its last valuation on or before a date. */
    public Optional<LoadedRun> lastBy(String segment, LocalDate date) {
        return headers(RunFilter.current(segment)).stream()
                .filter(header -> !header.valuation().isAfter(date))
                .reduce((earlier, later) -> later)
                .map(header -> byId(header.id()));
    }

    private static RunFilter only(RunKey run) {
        return new RunFilter(run.segment(), run.valuation(), run.revision(), false, null);
    }

    /** The run of the latest valuation that the filter admits. */
    public Optional<LoadedRun> latest(RunFilter filter) {
        return query("r", StoredRun.class, filter, null, NEWEST_FIRST).setMaxResults(1).getResultList().stream()
                .findFirst()
                .map(this::load);
    }

    public LoadedRun require(RunFilter filter) {
        return latest(filter)
                .filter(run -> !run.header().withdrawn())
                .orElseThrow(() -> Api.notFound("segment " + Problem.quote(String.valueOf(filter.segment()))
                        + " has no run at that valuation and revision"));
    }

    public LoadedRun byId(UUID id) {
        return findByIdOptional(id).map(this::load).orElseThrow(() -> Api.notFound("there is no run " + id));
    }

    /** The current run of the valuation before this one's. */
    public Optional<LoadedRun> before(RunHeader run) {
        return lastBy(run.segment(), run.valuation().minusDays(1));
    }

    /** At most {@code limit} runs, from a key on. */
    public List<Figures> figures(RunFilter filter, @Nullable RunKey from, int limit) {
        return query("segment, valuation, revision, results", Object[].class, filter, from, IN_ORDER)
                .setMaxResults(limit)
                .getResultStream()
                .map(row -> new Figures(
                        new RunKey((String) row[0], (LocalDate) row[1], (Integer) row[2]),
                        Gzip.unpackJson((byte[]) row[3], Results.class)))
                .toList();
    }

    /** Detached, so that reading many runs in one transaction does not keep them all. */
    private LoadedRun load(StoredRun run) {
        getEntityManager().detach(run);
        return run.load(kept(run.id));
    }

    private static Recent recent(ResultSet row) throws SQLException {
        return new Recent(
                new RunKey(row.getString("name"), row.getObject("valuation", LocalDate.class), row.getInt("revision")),
                Database.instant(row, "accepted_at"),
                Json.read(row.getString("summary"), RunSummary.class));
    }

    private <T> TypedQuery<T> query(
            String columns, Class<T> type, RunFilter filter, @Nullable RunKey from, String order) {
        Map<String, Object> parameters = new HashMap<>();
        StringJoiner where = new StringJoiner(" and ", " where ", "").setEmptyValue("");
        BiConsumer<String, @Nullable Object> equal = (column, value) -> {
            if (value != null) {
                where.add(column + " = :" + column);
                parameters.put(column, value);
            }
        };
        equal.accept("segment", filter.segment());
        equal.accept("valuation", filter.valuation());
        equal.accept("revision", filter.revision());
        if (filter.revision() == null && !filter.allRevisions()) {
            where.add(
                    "not exists (from StoredRun later where later.segment = r.segment and later.valuation = r.valuation and later.revision > r.revision"
                            + (filter.at() == null ? ")" : " and later.recordedAt <= :at)"));
            where.add("not withdrawn");
        }
        if (filter.at() != null) {
            where.add("recordedAt <= :at");
            parameters.put("at", filter.at());
        }
        if (from != null) {
            where.add("(segment, valuation, revision) >= (:fromSegment, :fromValuation, :fromRevision)");
            parameters.putAll(Map.of(
                    "fromSegment", from.segment(), "fromValuation", from.valuation(), "fromRevision", from.revision()));
        }
        var query = getEntityManager()
                .createQuery("select " + columns + " from StoredRun r" + where + " order by " + order, type);
        parameters.forEach(query::setParameter);
        return query;
    }
}
