package dev.reservewatch.report.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.close.Structure;
import dev.reservewatch.events.AlertEvent;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compares a class's gross, ceded and net whenever one of them has a new run. No single run can see that. */
@ApplicationScoped
public class ViewWatch {
    private final SegmentStore book;
    private final RunStore runs;

    /** What should stand at one date among some segments: that alert, or none. */
    public record Verdict(List<String> segments, LocalDate valuation, AlertEvent.@Nullable Raised alert) {}

    ViewWatch(SegmentStore book, RunStore runs) {
        this.book = book;
        this.runs = runs;
    }

    public List<Verdict> check(List<RunComputed> stored) {
        Map<String, List<String>> classes = book.classesWithViews();
        return stored.stream()
                .map(run -> Map.entry(
                        run.profile().tags().getOrDefault(Assumptions.CLASS, ""),
                        run.input().valuation()))
                .distinct()
                .filter(place -> classes.containsKey(place.getKey()))
                .flatMap(place -> check(requireNonNull(classes.get(place.getKey())), place.getValue()).stream())
                .toList();
    }

    private List<Verdict> check(List<String> segments, LocalDate valuation) {
        Map<String, LoadedRun> found = new TreeMap<>();
        segments.forEach(name -> runs.latest(RunFilter.current(name, valuation))
                .or(() -> runs.latest(RunFilter.current(name)))
                .ifPresent(run -> found.put(name, run)));
        return new Structure(found.entrySet().stream()
                        .collect(toMap(
                                Map.Entry::getKey, run -> run.getValue().study().assumptions())))
                .groups().stream()
                        .map(group -> new Verdict(
                                group.all(),
                                valuation,
                                alert(group, found, valuation).orElse(null)))
                        .toList();
    }

    /** It is raised on the net segment, or else the ceded one, once every view has a selection at that date. */
    private static Optional<AlertEvent.Raised> alert(
            Structure.Group group, Map<String, LoadedRun> found, LocalDate valuation) {
        Function<String, LoadedRun> run = name -> requireNonNull(found.get(name));
        if (!group.hasViews()
                || group.gross().isEmpty()
                || group.all().stream()
                        .anyMatch(name -> unpaid(run.apply(name), valuation).isEmpty())) {
            return Optional.empty();
        }
        LoadedRun on = run.apply((group.net().isEmpty() ? group.ceded() : group.net()).get(0));
        Assumptions assumptions = on.study().assumptions();
        Function<List<String>, @Nullable Double> total = names -> names.isEmpty()
                ? null
                : names.stream()
                        .map(run)
                        .mapToDouble(one -> unpaid(one, valuation).orElseThrow()
                                * one.study().assumptions().units()
                                / assumptions.units())
                        .sum();
        double gross = requireNonNull(total.apply(group.gross()));
        AlertAssumptions settings = assumptions.alerts();
        String revisions = group.all().stream()
                .map(name -> run.apply(name).header().id().toString())
                .collect(joining());
        return Disagreement.of(gross, total.apply(group.ceded()), total.apply(group.net()))
                .filter(apart ->
                        apart.atStake() > Math.max(settings.minimum(), settings.materiality() * Math.abs(gross))
                                && !settings.disabled().contains(AlertAssumptions.Rule.VIEWS_DISAGREE))
                .map(apart -> new AlertEvent.Raised(
                        UUID.nameUUIDFromBytes((Disagreement.RULE + revisions).getBytes(UTF_8)),
                        on.header().segment(),
                        valuation,
                        on.header().revision(),
                        Disagreement.RULE,
                        "",
                        apart.atStake(),
                        assumptions.currency(),
                        assumptions.units(),
                        apart.message(),
                        null));
    }

    private static Optional<Double> unpaid(LoadedRun run, LocalDate valuation) {
        return run.results()
                .reserve(Selected.NAME)
                .filter(selected -> run.header().valuation().equals(valuation))
                .map(selected -> selected.total().unpaid());
    }
}
