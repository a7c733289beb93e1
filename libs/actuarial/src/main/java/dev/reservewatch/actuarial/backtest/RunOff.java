package dev.reservewatch.actuarial.backtest;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.alert.BookedStanding;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.range.Adequacy;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.Range;
import dev.reservewatch.actuarial.range.Ranged;
import dev.reservewatch.actuarial.range.Ranges;
import dev.reservewatch.actuarial.run.Faults;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunRanges;
import dev.reservewatch.actuarial.run.UnfinishedOrigin;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What became of the unpaid at a past valuation, for its ranges and its warning to be scored against.
 *
 * @param experience includes what came later
 */
public record RunOff(String segment, Experience experience, Study past) {

    /** The size of the reserve as it was known then: the booked unpaid, or else the selected. */
    public OptionalDouble reserve() {
        return Stream.of(new Booked(), Methods.SELECTED)
                .map(method -> Run.of(past, List.of(method))
                        .indications()
                        .get(0)
                        .total()
                        .unpaid())
                .filter(Objects::nonNull)
                .mapToDouble(unpaid -> unpaid)
                .findFirst();
    }

    /** With no methods named, those of an ordinary run. A horizon that the data does not reach has no trial. */
    public List<RangeTrial> ranges(List<ReservingMethod> methods) {
        List<ReservingMethod> ranged = (methods.isEmpty() ? Methods.wanted(past) : methods)
                .stream().filter(Ranged.class::isInstance).toList();
        Run run = Run.of(past, ranged);
        double reserve = reserve().orElse(0);
        OptionalDouble toUltimate = toUltimate();
        Optional<Study> yearOn = yearOn();
        List<RangeTrial> trials = new ArrayList<>();
        for (ReservingMethod method : ranged) {
            toUltimate.ifPresent(actual -> trials.add(trial(run, method.name(), Horizon.ULTIMATE, reserve, actual)));
            if (!method.simulates()) {
                yearOn.flatMap(later -> reEstimate(later, method))
                        .ifPresent(actual -> trials.add(trial(run, method.name(), Horizon.ONE_YEAR, reserve, actual)));
            }
        }
        return trials;
    }

    private RangeTrial trial(Run run, String method, Horizon horizon, double reserve, double actual) {
        Range range = RunRanges.of(run, method, false, horizon)
                .flatMap(Outcome::optional)
                .flatMap(Ranges::total)
                .orElse(null);
        return new RangeTrial(
                segment,
                method,
                horizon,
                reserve,
                run.indication(method).total().unpaid(),
                range,
                actual);
    }

    /** Empty without booked reserves, then and now. Between year ends the months then unearned are in the run-off, so it is empty too. */
    public Optional<WarningTrial> warning() {
        Double booked =
                Run.of(past, List.of(new Booked())).indications().get(0).total().unpaid();
        OptionalDouble actual = toUltimate();
        if (booked == null
                || actual.isEmpty()
                || UnfinishedOrigin.of(past.snapshot()).isPresent()) {
            return Optional.empty();
        }
        boolean warned = BookedStanding.of(past)
                .optional()
                .filter(BookedStanding::isShort)
                .isPresent();
        return Optional.of(new WarningTrial(segment, warned, actual.getAsDouble() > Adequacy.adverseFrom(booked)));
    }

    /** The ultimates last booked, less what was paid then. */
    private OptionalDouble toUltimate() {
        return Backtest.of(experience, past)
                .map(Backtest::emergence)
                .optional()
                .filter(emergence -> emergence.toUltimate() && emergence.basis() == Basis.PAID)
                .stream()
                .mapToDouble(Emergence::actual)
                .findFirst();
    }

    /** Under the same assumptions, so that only the year's data moves the estimate. */
    private Optional<Study> yearOn() {
        LocalDate date = Months.lastDay(past.snapshot().month() + 12);
        return Optional.of(date)
                .filter(experience.valuations()::contains)
                .map(valuation -> new Study(Snapshot.of(experience, valuation), past.assumptions()))
                .filter(later ->
                        later.snapshot().cohorts().containsAll(past.snapshot().cohorts()));
    }

    /** The same cohorts' ultimates a year on, less what was paid then. */
    private Optional<Double> reEstimate(Study later, ReservingMethod method) {
        return new Faults()
                .guard(
                        method.name(),
                        () -> Outcome.all(
                                past.snapshot().cohorts(),
                                cohort -> later.ultimate(method, cohort)
                                        .flatMap(ultimate -> past.snapshot()
                                                .losses(Basis.PAID, cohort)
                                                .map(paid -> ultimate - paid.latest()))))
                .map(Numbers::sum)
                .optional();
    }
}
