package dev.reservewatch.report.committee;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Component;
import dev.reservewatch.actuarial.assumptions.View;
import dev.reservewatch.actuarial.drift.AnalysisOfChange;
import dev.reservewatch.actuarial.range.TotalRange;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunRanges;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.selected.SelectedRange;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.assumptions.JudgmentChanges;
import dev.reservewatch.report.book.Money;
import dev.reservewatch.report.runs.LoadedRun;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One segment, as the report needs it.
 *
 * @param selected for the earned part
 * @param earlier at its previous valuation
 * @param versions of its assumptions, that are in force now and were not then
 */
public record Subject(
        String name,
        Study study,
        Indication selected,
        @Nullable Study earlier,
        Outcome<AnalysisOfChange> change,
        List<JudgmentChanges.Change> judgments,
        List<AssumptionVersion> versions) {
    private static final String FIRST = "It has no earlier valuation.";

    public static Subject of(LoadedRun run, Optional<LoadedRun> earlier) {
        return new Subject(
                run.header().segment(),
                run.study(),
                run.recorded().earned(Selected.NAME).orElseThrow(),
                earlier.map(LoadedRun::study).orElse(null),
                earlier.map(from -> run.recorded().changeSince(from.recorded(), Methods.SELECTED))
                        .orElse(Outcome.declined(FIRST)),
                earlier.map(run::judgmentsSince).orElse(List.of()),
                added(
                        run.input().assumptions(),
                        earlier.map(from -> from.input().assumptions()).orElse(List.of())));
    }

    /** From files, with the study at each date. */
    public static Subject of(
            String name,
            LocalDate valuation,
            Optional<LocalDate> previous,
            Function<LocalDate, Study> studies,
            AssumptionHistory history) {
        Study study = studies.apply(valuation);
        Optional<Study> earlier = previous.map(studies);
        return new Subject(
                name,
                study,
                Run.of(study, List.of(Methods.SELECTED)).reserves().get(0),
                earlier.orElse(null),
                earlier.map(from -> AnalysisOfChange.of(from, study, Methods.SELECTED))
                        .orElse(Outcome.declined(FIRST)),
                earlier.map(from -> JudgmentChanges.between(study.snapshot(), from.assumptions(), study.assumptions()))
                        .orElse(List.of()),
                added(
                        history.inForce(name, valuation),
                        previous.map(date -> history.inForce(name, date)).orElse(List.of())));
    }

    private static List<AssumptionVersion> added(List<AssumptionVersion> now, List<AssumptionVersion> before) {
        return now.stream().filter(version -> !before.contains(version)).toList();
    }

    /** Of the topmost new version that has the key; or if it was removed, of the topmost of all. */
    String reasonFor(JudgmentChanges.Change change) {
        return Stream.concat(
                        versions.stream(),
                        versions.stream().filter(version -> version.settings().findValue(change.key()) != null))
                .reduce((lower, upper) -> upper)
                .map(AssumptionVersion::reason)
                .orElse("");
    }

    boolean restsOnAGuess() {
        return total().notes().stream().anyMatch(note -> note.kind() == Note.Kind.GUESS)
                || study.snapshot().valuations().size() == 1;
    }

    Line total() {
        return selected.total();
    }

    /** Only for one whose selection has a total unpaid. */
    double unpaid() {
        return requireNonNull(total().unpaid());
    }

    Optional<TotalRange> range() {
        return RunRanges.selected(study).map(SelectedRange::ofTotal).optional();
    }

    /** Segments are added only to those of the same kind. */
    String kind() {
        Assumptions own = study.assumptions();
        return new Money(own.currency(), own.units()).label()
                + (own.view() == View.GROSS && own.component() == Component.LOSS
                        ? ""
                        : ", " + Labels.of(own.view()) + " " + Labels.of(own.component()));
    }
}
