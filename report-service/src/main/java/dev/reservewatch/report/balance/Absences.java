package dev.reservewatch.report.balance;

import static java.util.stream.Collectors.toSet;

import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Positions;
import dev.reservewatch.close.Structure;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.report.runs.LoadedRun;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Settles which segments a balance must leave out, and why. */
final class Absences {
    private final Map<String, LoadedRun> runs;
    private final Positions positions;
    private final CloseRequest request;
    private final SortedMap<String, String> stale = new TreeMap<>();
    private final SortedMap<String, String> missing = new TreeMap<>();

    Absences(Map<String, LoadedRun> runs, Positions positions, CloseRequest request) {
        this.runs = runs;
        this.positions = positions;
        this.request = request;
    }

    /** The segments that can be counted. A gross without its net, or without its layer, would show nothing ceded. */
    Set<String> without(Structure planned, Set<String> needed) {
        needed.forEach(this::examine);
        for (String name : needed) {
            Optional.ofNullable(runs.get(name))
                    .map(run -> run.study().assumptions().sum())
                    .filter(sum -> sum.allocate() != null)
                    .ifPresent(sum -> follow(sum.of(), List.of(name)));
        }
        planned.holdings()
                .forEach(holding -> follow(List.of(Names.source(holding.segment())), List.of(holding.segment())));
        planned.groups().stream().filter(Structure.Group::hasViews).forEach(group -> follow(group.all(), group.all()));
        return planned.groups().stream()
                .flatMap(group -> group.all().stream())
                .filter(name -> !isAbsent(name))
                .collect(toSet());
    }

    private void examine(String name) {
        LoadedRun run = runs.get(name);
        if (run != null && run.header().valuation().isBefore(request.valuation())) {
            stale.put(name, "It was last valued at " + run.header().valuation() + ".");
        } else if (run != null
                && request.currency() != null
                && run.study().assumptions().currency() == null) {
            missing.put(name, "It has no currency in its assumptions, so it cannot be converted.");
        } else if (!positions.of(name).isMade()) {
            missing.put(name, positions.of(name).whyDeclined());
        }
    }

    private void follow(List<String> followers, List<String> leaders) {
        leaders.stream()
                .filter(this::isAbsent)
                .findFirst()
                .ifPresent(leader -> followers.stream()
                        .filter(name -> !isAbsent(name))
                        .forEach(name ->
                                missing.put(name, "It cannot be counted without " + Problem.quote(leader) + ".")));
    }

    private boolean isAbsent(String name) {
        return stale.containsKey(name) || missing.containsKey(name);
    }

    List<BookBalance.Absent> stale() {
        return listed(stale);
    }

    List<BookBalance.Absent> missing() {
        return listed(missing);
    }

    private static List<BookBalance.Absent> listed(Map<String, String> reasons) {
        return reasons.entrySet().stream()
                .map(one -> new BookBalance.Absent(one.getKey(), one.getValue()))
                .toList();
    }
}
