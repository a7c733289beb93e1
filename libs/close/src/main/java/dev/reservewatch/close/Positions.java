package dev.reservewatch.close;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Component;
import dev.reservewatch.actuarial.assumptions.SelectedAssumptions;
import dev.reservewatch.actuarial.assumptions.SumAssumptions;
import dev.reservewatch.actuarial.liability.RatioToLosses;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.runs.RecordedRun;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What some runs at one date book together: each its own method, but for IBNR that a sum allocates and ratios to losses. */
public final class Positions {
    private final SortedMap<String, RecordedRun> runs;
    private final CloseRequest request;
    private final Map<String, Outcome<Position>> positions = new HashMap<>();
    private final Map<String, Outcome<Map<String, Map<Cohort, BigDecimal>>>> allocations = new HashMap<>();
    private final Map<String, List<String>> allocatedBy = new HashMap<>();
    private final Set<Balance.Remark> remarks = new LinkedHashSet<>();

    public Positions(Map<String, RecordedRun> runs, CloseRequest request) {
        this.runs = new TreeMap<>(runs);
        this.request = request;
        this.runs.forEach((name, run) -> {
            SumAssumptions sum = run.study().assumptions().sum();
            sum.of().stream()
                    .filter(part -> sum.allocate() != null)
                    .forEach(part -> allocatedBy
                            .computeIfAbsent(part, added -> new ArrayList<>())
                            .add(name));
        });
    }

    RecordedRun run(String segment) {
        return requireNonNull(runs.get(segment));
    }

    CloseRequest request() {
        return request;
    }

    public Structure structure() {
        return new Structure(runs.entrySet().stream()
                .collect(toMap(Map.Entry::getKey, run -> run.getValue().study().assumptions())));
    }

    /** On those that have been asked for, in the order of their names. */
    List<Balance.Remark> remarks() {
        return remarks.stream()
                .sorted(Comparator.comparing(Balance.Remark::segment))
                .toList();
    }

    public Outcome<Position> of(String segment) {
        Outcome<Position> position = positions.get(segment);
        if (position == null) {
            position = runs.containsKey(segment)
                    ? book(segment, run(segment))
                    : Outcome.declined("It has no run at that date.");
            positions.put(segment, position);
        }
        return position;
    }

    /** What was booked is taken as it was. */
    private Outcome<Position> book(String segment, RecordedRun run) {
        List<String> sums = allocatedBy.getOrDefault(segment, List.of());
        String losses = run.study().assumptions().ratioTo();
        if (request.methodOf(segment).equals(Booked.NAME) || (sums.isEmpty() && losses == null)) {
            return Booking.of(run, request);
        }
        if (sums.size() > 1) {
            return Outcome.declined("More than one sum allocates its IBNR to it.");
        }
        return sums.isEmpty()
                ? asRatio(segment, run, requireNonNull(losses))
                : allocation(sums.get(0))
                        .flatMap(all ->
                                bookWith(segment, requireNonNull(all.get(segment)), "its share of its sum's IBNR"));
    }

    /** An override is someone's judgment of that very origin, so it stands over a derived ultimate as an adjustment does. */
    private Outcome<Position> bookWith(String segment, Map<Cohort, BigDecimal> derived, String source) {
        List<String> overridden = request.methodOf(segment).equals(Selected.NAME)
                ? run(segment).study().assumptions().selected().overrides().stream()
                        .map(SelectedAssumptions.Fixed::origin)
                        .toList()
                : List.of();
        Map<Cohort, BigDecimal> ultimates = new HashMap<>(derived);
        if (ultimates.keySet().removeIf(cohort -> overridden.contains(cohort.label()))) {
            remarks.add(new Balance.Remark(
                    segment,
                    "For " + String.join(", ", overridden) + ", its override stands in place of " + source + "."));
        }
        return Booking.of(run(segment), request, ultimates);
    }

    private Outcome<Map<String, Map<Cohort, BigDecimal>>> allocation(String sum) {
        return allocations.computeIfAbsent(sum, added -> {
            SumAssumptions how = run(sum).study().assumptions().sum();
            if (runs.keySet().containsAll(how.of())
                    && how.of().stream()
                            .anyMatch(part -> lacksTerms(
                                    run(part).study().assumptions(),
                                    run(sum).study().assumptions()))) {
                remarks.add(
                        new Balance.Remark(
                                sum,
                                "A sum's reinsurance, unallocated expenses, discount and margin are not used. Give them to its parts."));
            }
            return (runs.keySet().containsAll(how.of())
                            ? of(sum)
                            : Outcome.<Position>declined("Some of its parts are absent."))
                    .because(() -> "Its IBNR is allocated from " + Problem.quote(sum) + ".")
                    .map(position -> Allocation.of(position, how, runs, request));
        });
    }

    private static boolean lacksTerms(Assumptions part, Assumptions sum) {
        return Stream.<Predicate<Assumptions>>of(
                        one -> !one.reinsurance().treaties().isEmpty(),
                        Valuer::hasUnallocated,
                        Margins::isSet,
                        one -> !one.discount().curveOf(one.currency()).isEmpty())
                .anyMatch(has -> has.test(sum) && !has.test(part));
    }

    private Outcome<Position> asRatio(String segment, RecordedRun run, String losses) {
        Assumptions own = run.study().assumptions();
        Assumptions other = runs.containsKey(losses) ? run(losses).study().assumptions() : null;
        if (other == null
                || other.component() != Component.LOSS
                || other.units() != own.units()
                || !Objects.equals(other.currency(), own.currency())) {
            return Outcome.declined("Its ratio needs " + Problem.quote(losses)
                    + " at the same date: losses, in its own currency and units.");
        }
        return of(losses)
                .because(() -> "It is a ratio to " + Problem.quote(losses) + ".")
                .flatMap(base -> {
                    RatioToLosses ratios =
                            new RatioToLosses(run.study(), run(losses).study().snapshot());
                    Map<Cohort, BigDecimal> ultimates = new HashMap<>();
                    for (Position.Held held : base.cohorts()) {
                        if (held.origin() instanceof Origin origin) {
                            ratios.ultimate(origin)
                                    .optional()
                                    .ifPresent(ratio -> ultimates.put(
                                            origin, held.ultimate().multiply(BigDecimal.valueOf(ratio))));
                        }
                    }
                    List<String> alone = run.study().snapshot().cohorts().stream()
                            .filter(cohort -> !ultimates.containsKey(cohort))
                            .map(Cohort::label)
                            .toList();
                    if (!alone.isEmpty()) {
                        remarks.add(new Balance.Remark(
                                segment,
                                "With no ratio to develop, its own method stands for " + String.join(", ", alone)
                                        + "."));
                    }
                    return bookWith(segment, ultimates, "its ratio to the losses");
                });
    }
}
