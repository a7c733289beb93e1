package dev.reservewatch.standalone.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.backtest.RangeScore;
import dev.reservewatch.actuarial.backtest.RangeTrial;
import dev.reservewatch.actuarial.backtest.RunOff;
import dev.reservewatch.actuarial.backtest.WarningTrial;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.formats.writing.RangeSheets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The ranges and warnings of a book's segments at past dates, beside what came of them. */
final class RangeBacktest {

    private final List<RangeTrial> trials = new ArrayList<>();
    private final Map<String, String> lines = new HashMap<>();
    private final List<WarningTrial> warnings = new ArrayList<>();

    void add(RunOff runOff, String line, List<ReservingMethod> methods) {
        trials.addAll(runOff.ranges(methods));
        lines.put(runOff.segment(), line);
        runOff.warning().ifPresent(warnings::add);
    }

    List<RangeTrial> trials() {
        return trials;
    }

    WarningTrial.Score warnings() {
        return WarningTrial.Score.of(warnings);
    }

    /** For each method and horizon: all its segments, then each third by size, and then each line if there are several. */
    List<RangeSheets.Scored> scores() {
        Map<List<Object>, List<RangeTrial>> byMethod = trials.stream()
                .sorted(Comparator.comparing(RangeTrial::horizon)
                        .thenComparing(trial -> !trial.method().equals(Selected.NAME)))
                .collect(groupingBy(
                        trial -> List.of(trial.method(), trial.horizon()), LinkedHashMap::new, Collectors.toList()));
        return byMethod.values().stream().map(this::scored).toList();
    }

    private RangeSheets.Scored scored(List<RangeTrial> own) {
        Map<String, RangeScore> parts = new LinkedHashMap<>();
        List<String> names = List.of("smallest third", "middle third", "largest third");
        List<List<RangeTrial>> thirds = RangeScore.thirds(own);
        for (int i = 0; i < names.size() && own.size() >= names.size(); i++) {
            parts.put(names.get(i), RangeScore.of(thirds.get(i)));
        }
        Map<String, List<RangeTrial>> byLine = own.stream()
                .collect(groupingBy(
                        trial -> requireNonNull(lines.get(trial.segment())), TreeMap::new, Collectors.toList()));
        if (byLine.size() > 1) {
            byLine.forEach((line, ofLine) -> parts.put("line " + line, RangeScore.of(ofLine)));
        }
        return new RangeSheets.Scored(own.get(0).method(), own.get(0).horizon(), RangeScore.of(own), parts);
    }
}
