package dev.reservewatch.report.alerts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.events.AlertEvent;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.runs.RunKey;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.trail.ChainStore;
import dev.reservewatch.report.trail.Feed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Raises, supersedes and acknowledges alerts, each with its event. */
@ApplicationScoped
@Transactional
public class Alerting {
    /** A segment that is still being loaded is left this long to settle before it counts as overdue. */
    private static final Duration SETTLING = Duration.ofSeconds(3);

    private final AlertStore alerts;
    private final RunStore runs;
    private final ChainStore chain;
    private final Feed feed;

    Alerting(AlertStore alerts, RunStore runs, ChainStore chain, Feed feed) {
        this.alerts = alerts;
        this.runs = runs;
        this.chain = chain;
        this.feed = feed;
    }

    /** Brings the alerts into line with runs that have just been stored. The caller holds the trail's lock. */
    public void revise(List<RunComputed> stored) {
        // All are weighed before any is applied, so that the new rows go in one batch.
        List<AlertChanges> changes = mayChangeAlerts(stored).map(this::changes).toList();
        List<AlertEvent.Cleared> arrived =
                alerts.noLongerOverdue(stored.stream().map(RunComputed::subject).collect(toSet()));
        alerts.supersede(Stream.concat(
                        changes.stream().flatMap(change -> change.superseded().stream()),
                        arrived.stream().map(AlertEvent.Cleared::id))
                .toList());
        alerts.raise(
                changes.stream().flatMap(change -> change.raised().stream()).toList());
        List<AlertEvent> events = Stream.concat(
                        changes.stream().flatMap(change -> change.events().stream()), arrived.stream())
                .toList();
        feed.publish(Feed.Name.ALERTS, events);
    }

    /** Brings the alerts on views into line. One that says the same is left alone. The caller holds the trail's lock. */
    public void reconcile(List<ViewWatch.Verdict> verdicts) {
        for (ViewWatch.Verdict verdict : verdicts) {
            List<Alert> current = alerts.currentOf(verdict.segments()).stream()
                    .filter(alert -> alert.rule().equals(Disagreement.RULE)
                            && alert.valuation().equals(verdict.valuation()))
                    .toList();
            AlertEvent.Raised wanted = verdict.alert();
            boolean raises = wanted != null
                    && current.stream().noneMatch(alert -> alert.message().equals(wanted.message()))
                    && alerts.byId(wanted.id()).isEmpty();
            AlertChanges changes = new AlertChanges(
                    raises ? List.of(new AlertChanges.Raise(requireNonNull(wanted), null)) : List.of(),
                    wanted == null || raises ? current : List.of());
            alerts.supersede(changes.superseded());
            alerts.raise(changes.raised());
            feed.publish(Feed.Name.ALERTS, changes.events());
        }
    }

    /** A replayed dead letter can arrive after a later revision. */
    private Stream<RunComputed> mayChangeAlerts(List<RunComputed> stored) {
        List<RunComputed> telling = stored.stream()
                .filter(run -> run.input().revision() > 1 || !run.findings().isEmpty())
                .toList();
        Set<RunKey> superseded =
                runs.superseded(telling.stream().map(Alerting::key).toList());
        return telling.stream().filter(run -> !superseded.contains(key(run)));
    }

    private static RunKey key(RunComputed run) {
        return new RunKey(
                run.input().segment(), run.input().valuation(), run.input().revision());
    }

    private AlertChanges changes(RunComputed run) {
        TriangleRevised input = run.input();
        AlertStore.Filter own =
                new AlertStore.Filter(input.segment(), input.valuation(), AlertStore.Status.CURRENT, null);
        List<Alert> current = input.revision() == 1 ? List.of() : alerts.matching(own, Integer.MAX_VALUE, 0);
        return AlertChanges.of(run, current, alerts::stakeWhen);
    }

    /** Returns whether there were any. */
    boolean raiseOverdue() {
        Instant settled = Database.now().minus(SETTLING);
        // Mostly there are none, which needs no lock to see.
        if (alerts.newlyOverdue(settled).isEmpty()) {
            return false;
        }
        chain.lock();
        AlertChanges changes = new AlertChanges(
                alerts.newlyOverdue(settled).stream()
                        .map(late -> new AlertChanges.Raise(late.alert(), null))
                        .toList(),
                List.of());
        alerts.raise(changes.raised());
        feed.publish(Feed.Name.ALERTS, changes.events());
        return true;
    }

    public Alert acknowledge(UUID id, String author, String comment) {
        chain.lock();
        Alert alert = alerts.byId(id).orElseThrow(() -> Api.notFound("there is no alert " + id));
        if (alert.acknowledgement() != null || alert.status().equals("superseded")) {
            throw Api.conflict("the alert is " + alert.status() + " already");
        }
        Instant now = Database.now();
        alerts.acknowledge(id, new Alert.Acknowledgement(UUID.randomUUID(), author, now, comment));
        feed.publish(Feed.Name.ALERTS, List.of(new AlertEvent.Acknowledged(id, alert.segment(), author, now, comment)));
        return alerts.byId(id).orElseThrow();
    }
}
