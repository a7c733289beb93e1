package dev.reservewatch.report.closes;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.drift.FinancialYear;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Concern;
import dev.reservewatch.close.Concerns;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.book.Money;
import dev.reservewatch.report.runs.LoadedRun;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** Makes a close from a request, or refuses it with every cause. */
final class Preparation {
    private final CloseRequest request;
    private final Books books;
    private final Pinning pinning;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Concern> concerns = new ArrayList<>();
    private final Set<Money> monies = new LinkedHashSet<>();
    private final Set<Integer> yearEnds = new TreeSet<>();

    Preparation(CloseRequest request, Books books) {
        this.request = request;
        this.books = books;
        this.pinning = new Pinning(request, books);
    }

    Close prepare(Actor preparer) {
        WholeClose whole = new WholeClose(request, books);
        List<String> names = whole.names();
        List<SegmentClose> segments =
                names.stream().flatMap(name -> segment(name, whole).stream()).toList();
        check(names, segments, whole);
        throwIfProblems();
        concerns.addAll(leftOut(Set.copyOf(names)));
        Money money = monies.iterator().next();
        Close close = new Close(
                UUID.randomUUID(),
                preparer.name(),
                Database.now(),
                request,
                money.currency(),
                money.units(),
                yearEnds.iterator().next(),
                segments,
                Close.EDITION,
                preparer.person(),
                List.copyOf(concerns));
        return whole.applies() ? whole.complete(close) : close;
    }

    private void throwIfProblems() {
        if (!problems.isEmpty()) {
            throw new BadInputException(problems.subList(0, Math.min(20, problems.size())));
        }
    }

    /** Of the segments that were last closed together with these; or with any, if the close is of the whole book. */
    private List<Concern> leftOut(Set<String> names) {
        Set<String> covered = new HashSet<>(names);
        Set<String> untraced = new HashSet<>(names);
        List<Concern> left = new ArrayList<>();
        LocalDate last = null;
        for (CloseEntry close : books.approved()) {
            if (close.valuation().equals(request.valuation())) {
                covered.addAll(close.segments());
            } else if (close.valuation().isBefore(request.valuation())) {
                last = last == null ? close.valuation() : last;
                boolean together = untraced.removeAll(Set.copyOf(close.segments()));
                if (together
                        || (request.segments().isEmpty() && close.valuation().equals(last))) {
                    close.segments().stream()
                            .filter(covered::add)
                            .forEach(name -> left.add(Concerns.leftOut(name, close.valuation())));
                }
            }
        }
        return left;
    }

    private void check(List<String> names, List<SegmentClose> segments, WholeClose whole) {
        problems.addAll(whole.problems());
        refuseIf(names.isEmpty(), "valuation", "no segment has a run at " + request.valuation());
        refuseIf(
                monies.size() > 1 && !whole.applies(),
                "segments",
                "they are in " + monies.stream().map(Money::label).collect(joining(" and "))
                        + ", which cannot be added; close each apart, or give the currency to state them in");
        refuseIf(yearEnds.size() > 1, "segments", "their years end in different months; close each calendar apart");
        names.forEach(name -> refuseIf(
                !Names.source(name).equals(name) && names.contains(Names.source(name)) && !whole.cedes(name),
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
        ApprovalRules.conflicts(request, names, books.approved())
                .forEach(conflict -> refuseIf(true, "supersedes", conflict));
    }

    private void refuseIf(boolean fault, String key, String cause) {
        if (fault) {
            problems.add(new Problem(null, key, cause));
        }
    }

    private Optional<SegmentClose> segment(String name, WholeClose whole) {
        LoadedRun run = whole.run(name).orElse(null);
        Outcome<Position> position =
                run == null ? Outcome.declined("It has no run at " + request.valuation() + ".") : bookable(run, whole);
        refuseIf(!position.isMade(), "segments", Problem.quote(name) + ": " + position.whyDeclined());
        if (run == null || !position.isMade()) {
            return Optional.empty();
        }
        Study study = run.study();
        int yearEnd = FinancialYear.endMonth(study.snapshot());
        monies.add(new Money(study.assumptions().currency(), study.assumptions().units()));
        yearEnds.add(yearEnd);
        SegmentClose segment = pinning.of(run, position.orThrow(), yearEnd);
        concerns.addAll(Concerns.of(segment, run.recorded(), request));
        return Optional.of(segment);
    }

    private Outcome<Position> bookable(LoadedRun run, WholeClose whole) {
        String method = request.methodOf(run.header().segment());
        return run.recorded().lostMethods().contains(method)
                ? Outcome.declined("Engine " + run.header().engineVersion()
                        + " made its run, and this version does not arrive at its figures for " + method
                        + ". Recalculate it first.")
                : whole.position(run.header().segment());
    }
}
