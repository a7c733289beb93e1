package dev.reservewatch.actuarial.backtest;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Dew and Hedges' Section III: how far each layer method stood from today's best estimate at each valuation.
 *
 * @param best by origin: the mean of today's layer methods, without the highest and the lowest
 */
public record Retrospective(SortedMap<String, Double> best, List<Deviation> deviations) {
    /** One method at one valuation, in total over the origins that it had then. */
    public record Deviation(LocalDate valuation, String method, double indicated, double best, double deviation) {}

    public static Retrospective of(SortedMap<LocalDate, List<Indication>> history) {
        SortedMap<String, Double> best = new TreeMap<>();
        history.getOrDefault(history.lastKey(), List.of()).stream()
                .filter(Retrospective::isOfLayer)
                .flatMap(Retrospective::origins)
                .collect(groupingBy(Line::origin))
                .forEach((origin, lines) -> best.put(origin, trimmedMean(lines)));
        List<Deviation> deviations = new ArrayList<>();
        for (Map.Entry<LocalDate, List<Indication>> run : history.entrySet()) {
            for (Indication indication : run.getValue()) {
                deviation(run.getKey(), indication, best).ifPresent(deviations::add);
            }
        }
        return new Retrospective(best, deviations);
    }

    private static double trimmedMean(List<Line> lines) {
        return Numbers.medialMean(
                lines.stream().map(line -> requireNonNull(line.ultimate())).toList());
    }

    private static Optional<Deviation> deviation(LocalDate valuation, Indication indication, Map<String, Double> best) {
        if (!isOfLayer(indication) || indication.total().declined()) {
            return Optional.empty();
        }
        List<Line> lines = origins(indication)
                .filter(line -> best.containsKey(line.origin()))
                .toList();
        double indicated = lines.stream()
                .mapToDouble(line -> requireNonNull(line.ultimate()))
                .sum();
        double now = lines.stream()
                .mapToDouble(line -> requireNonNull(best.get(line.origin())))
                .sum();
        return now == 0
                ? Optional.empty()
                : Optional.of(new Deviation(valuation, indication.method(), indicated, now, indicated / now - 1));
    }

    private static boolean isOfLayer(Indication indication) {
        return indication.method().startsWith("layer-");
    }

    private static Stream<Line> origins(Indication indication) {
        return indication.lines().stream()
                .filter(line -> !line.declined() && !line.origin().equals(Line.TOTAL));
    }
}
