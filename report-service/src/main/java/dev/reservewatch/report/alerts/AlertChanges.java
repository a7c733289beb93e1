package dev.reservewatch.report.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.actuarial.alert.Finding;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.events.AlertEvent;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.report.runs.StoredRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run does to the alerts of its valuation. One that says the same is left alone.
 *
 * @param cleared alerts whose cause is gone, and that nothing replaces
 */
record AlertChanges(List<Raise> raised, List<Alert> cleared) {
    /** An acknowledgement carries over to the alert's successor, unless the stake has grown by more than this. */
    static final double GROWTH = 1.25;

    /** A new alert, with the acknowledgement that it inherits. */
    record Raise(AlertEvent.Raised alert, @Nullable UUID acknowledgement) {}

    /** {@code stakeWhen} gives what was at stake when someone last looked, so that small steps cannot add up unseen. */
    static AlertChanges of(RunComputed run, List<Alert> current, ToDoubleFunction<Alert.Acknowledgement> stakeWhen) {
        List<Alert> unmatched = new ArrayList<>(current);
        // These are not this run's to settle, unless it is no longer a view that could disagree.
        boolean isView = !run.input().cells().isEmpty() && run.profile().tags().containsKey(Assumptions.VIEW);
        unmatched.removeIf(alert ->
                alert.rule().equals(Overdue.RULE) || (isView && alert.rule().equals(Disagreement.RULE)));
        List<Raise> raised = new ArrayList<>();
        for (Finding finding : run.findings()) {
            Optional<Alert> before =
                    unmatched.stream().filter(alert -> isAbout(alert, finding)).findFirst();
            before.ifPresent(unmatched::remove);
            if (before.map(Alert::message).equals(Optional.of(finding.message()))) {
                continue;
            }
            UUID inherited = before.map(Alert::acknowledgement)
                    .filter(given -> finding.atStake() <= GROWTH * stakeWhen.applyAsDouble(given))
                    .map(Alert.Acknowledgement::id)
                    .orElse(null);
            raised.add(new Raise(alert(run, finding, before.map(Alert::id).orElse(null)), inherited));
        }
        return new AlertChanges(raised, unmatched);
    }

    /** Those that are replaced or cleared. */
    List<UUID> superseded() {
        return Stream.concat(
                        raised.stream().flatMap(raise -> Stream.ofNullable(raise.alert.supersedes())),
                        cleared.stream().map(Alert::id))
                .toList();
    }

    List<AlertEvent> events() {
        return Stream.<AlertEvent>concat(
                        raised.stream().map(Raise::alert),
                        cleared.stream().map(alert -> new AlertEvent.Cleared(alert.id(), alert.segment())))
                .toList();
    }

    private static boolean isAbout(Alert alert, Finding finding) {
        return alert.rule().equals(Labels.of(finding.rule())) && alert.basis().equals(finding.subject());
    }

    /** Its id follows from the run, so a rebuild gives it the same one. */
    private static AlertEvent.Raised alert(RunComputed run, Finding finding, @Nullable UUID supersedes) {
        TriangleRevised input = run.input();
        return new AlertEvent.Raised(
                UUID.nameUUIDFromBytes(
                        (StoredRun.idOf(input) + finding.rule().name() + finding.subject()).getBytes(UTF_8)),
                input.segment(),
                input.valuation(),
                input.revision(),
                Labels.of(finding.rule()),
                finding.subject(),
                finding.atStake(),
                run.profile().currency(),
                run.profile().units(),
                finding.message(),
                supersedes);
    }
}
