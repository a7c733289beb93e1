package dev.reservewatch.actuarial.run;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.Ranged;
import dev.reservewatch.actuarial.range.Ranges;
import dev.reservewatch.actuarial.range.Reserve;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.selected.SelectedRange;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Cohort;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The ranges about a run's figures, for the methods that have a distribution. */
public final class RunRanges {

    private RunRanges() {}

    /** Empty for a method that has none by its nature, or that declined. */
    public static Optional<Outcome<Ranges>> of(Run run, String method, boolean earned, Horizon horizon) {
        Indication whole = run.indication(method);
        return Methods.named(method).orElseThrow() instanceof Ranged ranged
                        && !whole.total().declined()
                ? Optional.of(new Faults()
                        .guard(
                                "its range",
                                () -> reserves(run.study(), whole, earned)
                                        .flatMap(reserves -> ranged.ranges(run.study(), reserves, horizon))))
                : Optional.empty();
    }

    /** That of the selected liability, which is the earned part. */
    public static Outcome<SelectedRange> selected(Study study) {
        return study.once(Liability.class, () -> new Liability(liability(study)))
                .range();
    }

    private record Liability(Outcome<SelectedRange> range) {}

    private static Outcome<SelectedRange> liability(Study study) {
        Indication whole = Run.of(study, List.of(Methods.SELECTED)).indication(Selected.NAME);
        return whole.total().declined()
                ? Outcome.declined("There is no selection. " + whole.total().note())
                : reserves(study, whole, study.rules().earnedReserve())
                        .flatMap(reserves -> SelectedRange.of(study, reserves));
    }

    private static Outcome<List<Reserve>> reserves(Study study, Indication whole, boolean earned) {
        if (whole.total().paid() == null) {
            return Outcome.declined("A range is of what is unpaid, so it needs paid losses for every origin.");
        }
        List<Line> reported = (earned ? EarnedIndications.of(study, whole) : whole).lines();
        List<Cohort> cohorts = study.snapshot().cohorts();
        return Outcome.of(IntStream.range(0, cohorts.size())
                .mapToObj(i -> new Reserve(
                        cohorts.get(i),
                        requireNonNull(reported.get(i).paid()),
                        requireNonNull(reported.get(i).unpaid()),
                        requireNonNull(whole.lines().get(i).unpaid())))
                .toList());
    }
}
