package dev.reservewatch.report.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.actuarial.alert.Finding;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.events.AlertEvent;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.platform.Chore;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.ReportMessaging;
import dev.reservewatch.report.runs.StoredRun;
import dev.reservewatch.report.trail.Chain;
import dev.reservewatch.report.trail.Feed;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Raises, supersedes and acknowledges alerts, each with its event. */
@ApplicationScoped
@Transactional
public class Alerting {
    /** An acknowledgement carries over to the alert's successor, unless the stake has grown by more than this. */
    private static final double GROWTH = 1.25;

    private static final String OVERDUE = Labels.of(Rule.OVERDUE);
    /** A segment that is still being loaded is left to settle first. */
    private static final String LATE = """
            select segment, next_valuation, due_on, abs(coalesce(unpaid, 0)), currency, units from segment
            where due_on < current_date and changed_at < now() - interval '3 seconds' and not exists (
                select from alert where alert.segment = segment.segment and rule = 'overdue' and superseded_at is null) limit 1000""";

    private final Database database;
    private final AlertStore alerts;
    private final Chain chain;
    private final Feed feed;
    private final Chore watch = new Chore(
            "The check for overdue diagonals",
            Duration.ofSeconds(3),
            () -> QuarkusTransaction.requiringNew().call(this::raiseOverdue));

    Alerting(ReportMessaging messaging, AlertStore alerts, Chain chain, Feed feed) {
        this.database = messaging.database();
        this.alerts = alerts;
        this.chain = chain;
        this.feed = feed;
    }

    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    void start(@Observes StartupEvent event) {
        watch.start();
    }

    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    void stop(@Observes ShutdownEvent event) {
        watch.stop();
    }

    /** Brings the alerts into line with runs that have just been stored. The caller holds the trail's lock. */
    public void revise(Collection<RunComputed> runs) {
        List<AlertEvent> events = new ArrayList<>();
        for (RunComputed run : runs) {
            TriangleRevised input = run.input();
            // A replayed dead letter can arrive after a later revision.
            if ((input.revision() > 1 || !run.findings().isEmpty())
                    && database.one(
                                    "select max(revision) from run where segment = ? and valuation = ?",
                                    row -> row.getInt(1),
                                    input.segment(),
                                    input.valuation())
                            == input.revision()) {
                events.addAll(revise(run));
            }
        }
        events.addAll(database.query(
                """
                update alert set superseded_at = ? where rule = 'overdue' and superseded_at is null and segment = any(?) and not exists (
                    select from segment where segment.segment = alert.segment and next_valuation = alert.valuation and due_on < current_date)
                returning id, segment""",
                row -> new AlertEvent.Cleared(row.getObject(1, UUID.class), row.getString(2)),
                Database.now(),
                runs.stream().map(RunComputed::subject).distinct().toArray(String[]::new)));
        feed.publish(Feed.Name.ALERTS, events);
    }

    private List<AlertEvent> revise(RunComputed run) {
        TriangleRevised input = run.input();
        List<Alert> held = new ArrayList<>(
                input.revision() == 1
                        ? List.of()
                        : alerts.find(
                                new AlertStore.Filter(
                                        input.segment(), input.valuation(), AlertStore.Status.CURRENT, null),
                                Integer.MAX_VALUE,
                                0));
        held.removeIf(alert -> alert.rule().equals(OVERDUE));
        List<AlertEvent> events = new ArrayList<>();
        for (Finding finding : run.findings()) {
            Optional<Alert> before = held.stream()
                    .filter(alert -> alert.rule().equals(Labels.of(finding.rule()))
                            && alert.basis().equals(finding.subject()))
                    .findFirst();
            before.ifPresent(held::remove);
            if (before.filter(alert -> alert.message().equals(finding.message()))
                    .isEmpty()) {
                before.ifPresent(this::supersede);
                events.add(raise(
                        new AlertEvent.Raised(
                                UUID.nameUUIDFromBytes(
                                        (StoredRun.idOf(input) + finding.rule().name() + finding.subject())
                                                .getBytes(UTF_8)),
                                input.segment(),
                                input.valuation(),
                                input.revision(),
                                Labels.of(finding.rule()),
                                finding.subject(),
                                finding.atStake(),
                                run.profile().currency(),
                                run.profile().units(),
                                finding.message(),
                                before.map(Alert::id).orElse(null)),
                        before.filter(alert -> finding.atStake() <= GROWTH * acknowledgedStake(alert))
                                .map(Alert::acknowledgement)
                                .map(Alert.Acknowledgement::id)
                                .orElse(null)));
            }
        }
        held.forEach(this::supersede);
        held.forEach(alert -> events.add(new AlertEvent.Cleared(alert.id(), alert.segment())));
        return events;
    }

    /** What was at stake when someone last looked, so that small steps cannot add up unseen. */
    private double acknowledgedStake(Alert alert) {
        return alert.acknowledgement() == null
                ? 0
                : database.one(
                        "select at_stake from alert where id = (select alert from acknowledgement where id = ?)",
                        row -> row.getDouble(1),
                        alert.acknowledgement().id());
    }

    private void supersede(Alert alert) {
        database.update("update alert set superseded_at = ? where id = ?", Database.now(), alert.id());
    }

    private AlertEvent raise(AlertEvent.Raised alert, @Nullable UUID acknowledgement) {
        database.update(
                "insert into alert values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, null, ?)",
                alert.id(),
                alert.segment(),
                alert.valuation(),
                alert.revision(),
                alert.rule(),
                alert.basis(),
                alert.atStake(),
                alert.currency(),
                alert.units(),
                alert.message(),
                Database.now(),
                alert.supersedes(),
                acknowledgement);
        return alert;
    }

    private boolean raiseOverdue() {
        if (database.query(LATE, row -> true).isEmpty()) {
            return false;
        }
        chain.lock();
        feed.publish(
                Feed.Name.ALERTS,
                database
                        .query(
                                LATE,
                                row -> new AlertEvent.Raised(
                                        UUID.randomUUID(),
                                        row.getString(1),
                                        row.getObject(2, LocalDate.class),
                                        0,
                                        OVERDUE,
                                        "",
                                        row.getDouble(4),
                                        row.getString(5),
                                        row.getInt(6),
                                        "The diagonal at " + row.getString(2) + " was due by " + row.getString(3)
                                                + ", so a reserve of "
                                                + String.format(Locale.ROOT, "%,.0f", row.getDouble(4))
                                                + " is out of date.",
                                        null))
                        .stream()
                        .map(alert -> raise(alert, null))
                        .toList());
        return true;
    }

    public Alert acknowledge(UUID id, String author, String comment) {
        chain.lock();
        Alert alert = alerts.byId(id).orElseThrow(() -> Api.notFound("there is no alert " + id));
        if (alert.acknowledgement() != null || alert.status().equals("superseded")) {
            throw Api.conflict("the alert is " + alert.status() + " already");
        }
        UUID acknowledgement = UUID.randomUUID();
        Instant now = Database.now();
        database.update(
                "insert into acknowledgement values (?, ?, ?, ?, ?)", acknowledgement, id, author, now, comment);
        database.update("update alert set acknowledgement = ? where id = ?", acknowledgement, id);
        chain.append(Chain.Kind.ACKNOWLEDGEMENT, Map.of(acknowledgement, Chain.digest(id, author, now, comment)));
        feed.publish(Feed.Name.ALERTS, List.of(new AlertEvent.Acknowledged(id, alert.segment(), author, now, comment)));
        return alerts.byId(id).orElseThrow();
    }
}
