package dev.reservewatch.report.closes;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.run.RunWorking;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.close.Booking;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.book.Money;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunHeader;
import dev.reservewatch.report.runs.RunStore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;

/** Gathers what one close pins: each segment's current run, and what was held at the dates before. */
final class Preparation {
    private static final int YEARS = 10;

    private final CloseRequest request;
    private final RunStore runs;
    private final CloseStore store;
    private final List<CloseEntry> approved;
    private final Map<UUID, Map<String, Position>> positions = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Money> monies = new LinkedHashSet<>();
    private final Set<Integer> yearEnds = new TreeSet<>();

    Preparation(CloseRequest request, RunStore runs, CloseStore store) {
        this.request = request;
        this.runs = runs;
        this.store = store;
        this.approved = store.approved();
    }

    Close prepare(String author) {
        List<String> names = !request.segments().isEmpty()
                ? request.segments()
                : runs.headers(RunFilter.current(null, request.valuation())).stream()
                        .map(RunHeader::segment)
                        .filter(segment -> Names.source(segment).equals(segment))
                        .toList();
        List<SegmentClose> segments =
                names.stream().flatMap(name -> segment(name).stream()).toList();
        check(names, segments);
        if (!problems.isEmpty()) {
            throw new BadInputException(problems.subList(0, Math.min(20, problems.size())));
        }
        Money money = monies.iterator().next();
        return new Close(
                UUID.randomUUID(),
                author,
                Database.now(),
                request,
                money.currency(),
                money.units(),
                yearEnds.iterator().next(),
                segments);
    }

    private void check(List<String> names, List<SegmentClose> segments) {
        refuseIf(names.isEmpty(), "valuation", "no segment has a run at " + request.valuation());
        refuseIf(
                monies.size() > 1,
                "segments",
                "they are in " + monies.stream().map(Money::label).collect(joining(" and "))
                        + ", which cannot be added; close each apart");
        refuseIf(yearEnds.size() > 1, "segments", "their years end in different months; close each calendar apart");
        names.forEach(name -> refuseIf(
                !Names.source(name).equals(name) && names.contains(Names.source(name)),
                "segments",
                Problem.quote(name) + " is a layer of another of them, and would count twice"));
        request.methods()
                .keySet()
                .forEach(name ->
                        refuseIf(!names.contains(name), "methods", Problem.quote(name) + " is not in the close"));
        for (CloseRequest.Adjustment adjustment :
                problems.isEmpty() ? request.adjustments() : List.<CloseRequest.Adjustment>of()) {
            refuseIf(
                    segments.stream()
                            .filter(segment -> segment.segment().equals(adjustment.segment()))
                            .flatMap(segment -> segment.position().cohorts().stream())
                            .noneMatch(held -> held.origin().label().equals(adjustment.origin())),
                    "adjustments",
                    Problem.quote(adjustment.segment()) + " has no origin " + Problem.quote(adjustment.origin())
                            + " in the close");
        }
        refuseIf(
                request.adjustments().stream()
                                .map(adjustment -> List.of(adjustment.segment(), adjustment.origin()))
                                .distinct()
                                .count()
                        < request.adjustments().size(),
                "adjustments",
                "two are for the same origin");
        ApprovalRules.conflicts(request, names, approved).forEach(conflict -> refuseIf(true, "supersedes", conflict));
    }

    private void refuseIf(boolean fault, String key, String cause) {
        if (fault) {
            problems.add(new Problem(null, key, cause));
        }
    }

    private Optional<SegmentClose> segment(String name) {
        LoadedRun run = runAt(name, request.valuation()).orElse(null);
        Outcome<Position> position =
                run == null ? Outcome.declined("It has no run at " + request.valuation() + ".") : bookable(run);
        refuseIf(!position.isMade(), "segments", Problem.quote(name) + ": " + position.whyDeclined());
        if (run == null || !position.isMade()) {
            return Optional.empty();
        }
        Study study = run.study();
        int yearEnd = study.snapshot().origins().stream()
                .filter(origin -> origin.months() == 12)
                .findFirst()
                .map(origin -> origin.lastMonth() % 12 + 1)
                .orElse(12);
        monies.add(new Money(study.assumptions().currency(), study.assumptions().units()));
        yearEnds.add(yearEnd);
        String method = request.methodOf(name);
        return Optional.of(new SegmentClose(
                name,
                run.header().id(),
                run.header().revision(),
                run.header().engineVersion(),
                method,
                position.orThrow(),
                earlier(name, yearEnd),
                Optional.ofNullable(request.supersedes())
                        .flatMap(id -> approved.stream()
                                .filter(close -> close.id().equals(id))
                                .findFirst())
                        .flatMap(close -> closed(close, name))
                        .orElse(null),
                run.input().cells(),
                run.recomputed(method)
                        .or(() -> run.recomputed(Selected.NAME))
                        .map(RunWorking.MethodWorking::futurePayments)
                        .orElse(null)));
    }

    private Outcome<Position> bookable(LoadedRun run) {
        String method = request.methodOf(run.header().segment());
        return run.recorded().lostMethods().contains(method)
                ? Outcome.declined("Engine " + run.header().engineVersion()
                        + " made its run, and this version does not arrive at its figures for " + method
                        + ". Recalculate it first.")
                : Booking.of(run.recorded(), request);
    }

    private List<Position> earlier(String name, int yearEnd) {
        SortedMap<LocalDate, Position> held = new TreeMap<>();
        List<CloseEntry> closes = ApprovalRules.earlier(approved, name, request.valuation(), yearEnd);
        closes.forEach(close -> closed(close, name).ifPresent(position -> held.put(close.valuation(), position)));
        for (int back = 1; back < YEARS; back++) {
            LocalDate date = Close.yearEndBefore(request.valuation(), yearEnd, back);
            boolean opens = back == 1;
            if (!held.containsKey(date)) {
                runAt(name, date)
                        .flatMap(run -> Booking.asBooked(run.input(), request)
                                .or(() -> opens ? Booking.of(run.recorded(), request) : Outcome.declined(""))
                                .optional())
                        .ifPresent(position -> held.put(date, position));
            }
        }
        return List.copyOf(held.values());
    }

    private Optional<Position> closed(CloseEntry close, String segment) {
        return Optional.ofNullable(positions
                .computeIfAbsent(
                        close.id(),
                        id -> store.content(id).segments().stream()
                                .collect(toMap(
                                        SegmentClose::segment,
                                        own -> own.position().closedBy(id))))
                .get(segment));
    }

    private Optional<LoadedRun> runAt(String segment, LocalDate valuation) {
        return runs.latest(RunFilter.current(segment, valuation));
    }
}
