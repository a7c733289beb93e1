package dev.reservewatch.report.alerts;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.close.Chain;
import dev.reservewatch.events.AlertEvent;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.trail.ChainStore;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Alerts and their acknowledgements. They are read with the most money at stake first. */
@ApplicationScoped
@Transactional
public class AlertStore implements PanacheRepositoryBase<StoredAlert, UUID> {
    private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");
    private static final int OVERDUE_AT_A_TIME = 1_000;
    private static final int MOST_NAMES = 1_000;

    /** A new diagonal retires the alerts of the last, but for those about the data itself. */
    private static final String LIVE = "(a.rule = 'restated' or a.valuation >= s.valuation)";

    private static final String STATUS = """
            case when a.supersededAt <= :at then 'superseded' when k.id is not null then 'acknowledged'
            when %s then 'open' else 'past' end""".formatted(LIVE);

    private static final String AT_A_MOMENT = """
            select a, k, %1$s from StoredAlert a
            left join StoredAcknowledgement k on k.id = a.acknowledgement and k.at <= :at
            left join StoredSegment s on s.segment = a.segment
            where a.raisedAt <= :at and %1$s in :statuses%2$s
            order by %3$s a.atStake * a.units desc, a.id""";

    private static final String SHORT_RULE = Labels.of(Rule.BOOKED_SHORT);
    private static final String SHORT_FIRST = "case when a.rule = '%s' then 0 else 1 end,".formatted(SHORT_RULE);

    private static final String OPEN_COUNT = """
            select count(*) from StoredAlert a join StoredSegment s on s.segment = a.segment
            where a.supersededAt is null and a.acknowledgement is null and %s""".formatted(LIVE);

    private static final String NEWLY_OVERDUE = """
            select s.segment, s.nextValuation, s.dueOn, s.unpaid, s.currency, s.units from StoredSegment s
            where s.dueOn < local date and s.changedAt < :settled and not exists (
                from StoredAlert a where a.segment = s.segment and a.rule = 'overdue' and a.supersededAt is null)""";

    private static final String NO_LONGER_OVERDUE = """
            select a.id, a.segment from StoredAlert a
            where a.rule = 'overdue' and a.supersededAt is null and a.segment in :segments and not exists (
                from StoredSegment s
                where s.segment = a.segment and s.nextValuation = a.valuation and s.dueOn < local date)""";

    private static final String WRONGLY_ACKNOWLEDGED = """
            select a.id from StoredAlert a
            left join StoredAcknowledgement own on own.alert = a.id
            left join StoredAlert replaced on replaced.id = a.supersedes
            left join StoredAcknowledgement passed on passed.id = replaced.acknowledgement
            left join StoredAlert seen on seen.id = passed.alert
            where a.acknowledgement is distinct from coalesce(own.id, case when a.atStake <= seen.atStake * :growth then passed.id end)""";

    private final ChainStore chain;

    /** Which alerts to read. Current ones are all that are not superseded. */
    public enum Status {
        CURRENT("open", "past", "acknowledged"),
        OPEN("open"),
        ACKNOWLEDGED("acknowledged"),
        PAST("past"),
        SUPERSEDED("superseded"),
        ALL("open", "past", "acknowledged", "superseded");

        private final String included;

        Status(String... included) {
            this.included = String.join(" ", included);
        }
    }

    /** A warning that reserves are short, or any other alert. */
    public enum Kind {
        SHORT,
        OTHER
    }

    /** A null segment or valuation means every one, and a null moment now. */
    public record Filter(
            @Nullable String segment,
            @Nullable LocalDate valuation,
            Status status,
            @Nullable Instant at) {}

    AlertStore(ChainStore chain) {
        this.chain = chain;
    }

    public List<Alert> matching(Filter filter, int limit, long offset) {
        Map<String, List<?>> wanted = new TreeMap<>();
        Optional.ofNullable(filter.segment).ifPresent(segment -> wanted.put("segment", List.of(segment)));
        Optional.ofNullable(filter.valuation).ifPresent(valuation -> wanted.put("valuation", List.of(valuation)));
        return read(query(wanted, filter.status, filter.at)
                .setFirstResult((int) Math.min(offset, Integer.MAX_VALUE))
                .setMaxResults(limit));
    }

    /** The open ones of a kind that have the most at stake. */
    public List<Alert> open(Kind kind, int limit) {
        List<String> rules = Stream.of(Rule.values())
                .map(Labels::of)
                .filter(rule -> rule.equals(SHORT_RULE) == (kind == Kind.SHORT))
                .toList();
        return read(query(Map.of("rule", rules), Status.OPEN, null).setMaxResults(limit));
    }

    /** Reserves that look short come before mere movement, whatever is at stake. */
    public List<Alert> shortFirst(Status status, int limit, long offset) {
        return read(query(Map.of(), status, null, SHORT_FIRST)
                .setFirstResult((int) Math.min(offset, Integer.MAX_VALUE))
                .setMaxResults(limit));
    }

    public Optional<Alert> byId(UUID id) {
        return read(query(Map.of("id", List.of(id)), Status.ALL, null)).stream().findFirst();
    }

    public List<Alert> currentOf(List<String> segments) {
        // A statement takes a limited number of parameters, and a close may name any number of segments.
        Map<String, List<?>> narrowed = segments.size() > MOST_NAMES ? Map.of() : Map.of("segment", segments);
        Set<String> wanted = Set.copyOf(segments);
        return read(query(narrowed, Status.CURRENT, null)).stream()
                .filter(alert -> wanted.contains(alert.segment()))
                .toList();
    }

    public int openCount() {
        return getEntityManager()
                .createQuery(OPEN_COUNT, Long.class)
                .getSingleResult()
                .intValue();
    }

    /** Segments that have not changed since {@code settled}, are overdue, and have no alert that says so. */
    List<Overdue> newlyOverdue(Instant settled) {
        return getEntityManager()
                .createQuery(NEWLY_OVERDUE, Overdue.class)
                .setParameter("settled", settled)
                .setMaxResults(OVERDUE_AT_A_TIME)
                .getResultList();
    }

    List<AlertEvent.Cleared> noLongerOverdue(Set<String> segments) {
        return getEntityManager()
                .createQuery(NO_LONGER_OVERDUE, AlertEvent.Cleared.class)
                .setParameter("segments", segments)
                .getResultList();
    }

    /** What was at stake in the alert for which it was given. */
    double stakeWhen(Alert.Acknowledgement given) {
        return findById(getEntityManager().find(StoredAcknowledgement.class, given.id()).alert).atStake;
    }

    void raise(List<AlertChanges.Raise> alerts) {
        Instant now = Database.now();
        chain.add(
                Chain.Kind.ALERT,
                alerts.stream().map(alert -> StoredAlert.of(alert, now)).toList());
    }

    void supersede(List<UUID> ids) {
        Instant now = Database.now();
        ids.forEach(id -> findById(id).supersededAt = now);
        chain.enter(
                Chain.Kind.SUPERSESSION,
                ids.stream().map(id -> StoredSupersession.of(id, now)).toList());
    }

    /** An alert whose acknowledgement is neither the one given for it nor one that it inherits, if there is one. */
    public Optional<UUID> wronglyAcknowledged() {
        return getEntityManager()
                .createQuery(WRONGLY_ACKNOWLEDGED, UUID.class)
                .setParameter("growth", AlertChanges.GROWTH)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst();
    }

    void acknowledge(UUID id, Alert.Acknowledgement given) {
        chain.add(Chain.Kind.ACKNOWLEDGEMENT, List.of(StoredAcknowledgement.of(id, given)));
        findById(id).acknowledgement = given.id();
    }

    private TypedQuery<Object[]> query(Map<String, List<?>> wanted, Status status, @Nullable Instant at) {
        return query(wanted, status, at, "");
    }

    /** {@code wanted} has the values that some of an alert's fields may take, and {@code first} sorts before the stake. */
    private TypedQuery<Object[]> query(Map<String, List<?>> wanted, Status status, @Nullable Instant at, String first) {
        String conditions = wanted.keySet().stream()
                .map(field -> " and a." + field + " in :" + field)
                .collect(joining());
        TypedQuery<Object[]> query = getEntityManager()
                .createQuery(AT_A_MOMENT.formatted(STATUS, conditions, first), Object[].class)
                .setParameter("at", requireNonNullElse(at, END_OF_TIME))
                .setParameter("statuses", List.of(status.included.split(" ", -1)));
        wanted.forEach(query::setParameter);
        return query;
    }

    private List<Alert> read(TypedQuery<Object[]> query) {
        return query.getResultList().stream().map(this::detached).toList();
    }

    /** So that a second look in one transaction sees what has changed meanwhile. */
    private Alert detached(Object[] row) {
        StoredAlert alert = (StoredAlert) row[0];
        getEntityManager().detach(alert);
        return alert.alert((String) row[2], (StoredAcknowledgement) row[1]);
    }
}
