package dev.reservewatch.actuarial.backtest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.Numbers;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One method over many segments.
 *
 * @param medianLogError of the absolute log errors, a miss counting as infinite; null if half or more are misses
 * @param estimateOverActual in total, over the segments that it answered
 * @param errorsOverActuals the sum of the absolute errors over that of the actuals, for the same segments
 */
public record BookScore(
        String method,
        int segments,
        int answered,
        @Nullable Double medianLogError,
        int within20,
        int within10,
        @Nullable Double estimateOverActual,
        @Nullable Double errorsOverActuals) {
    /** Best first. */
    public static List<BookScore> of(List<Trial> trials) {
        return trials.stream()
                .collect(groupingBy(Trial::method, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(BookScore::score)
                .sorted(Comparator.comparingDouble(
                        score -> requireNonNullElse(score.medianLogError, Double.POSITIVE_INFINITY)))
                .toList();
    }

    private static BookScore score(List<Trial> trials) {
        List<Trial> answered =
                trials.stream().filter(trial -> trial.estimate() != null).toList();
        return new BookScore(
                trials.get(0).method(),
                trials.size(),
                answered.size(),
                Numbers.orNull(
                        Numbers.median(trials.stream().map(Trial::logError).toList())),
                (int) trials.stream().filter(trial -> trial.isWithin(1.2)).count(),
                (int) trials.stream().filter(trial -> trial.isWithin(1.1)).count(),
                Numbers.orNull(answered.stream()
                                .mapToDouble(trial -> requireNonNull(trial.estimate()))
                                .sum()
                        / answered.stream().mapToDouble(Trial::actual).sum()),
                Numbers.orNull(answered.stream()
                                .mapToDouble(trial -> Math.abs(requireNonNull(trial.estimate()) - trial.actual()))
                                .sum()
                        / answered.stream()
                                .mapToDouble(trial -> Math.abs(trial.actual()))
                                .sum()));
    }
}
