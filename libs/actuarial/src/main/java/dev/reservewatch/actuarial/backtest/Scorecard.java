package dev.reservewatch.actuarial.backtest;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.mechanical.MechanicalAverage;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Wacek's test: the booked and mechanical ultimates at each age, against the ultimate that is booked now. An origin is
 * scored at an age only if all six answered then.
 *
 * @param onPremium whether errors are shares of premium, or for want of it, of the ultimate booked now
 */
public record Scorecard(boolean onPremium, List<Trial> trials, List<Score> scores) {
    public static final List<String> METHODS = Stream.concat(
                    MechanicalAverage.PARTS.stream(), Stream.of(new MechanicalAverage(), new Booked()))
            .map(ReservingMethod::name)
            .toList();

    /** One origin at one age: each method's estimate less the ultimate booked now. */
    public record Trial(Origin origin, int age, double bookedNow, Map<String, Double> errors) {}

    /** One method at one age. Best and worst count origins, by absolute error. */
    public record Score(
            int age, String method, int origins, double meanError, double sumOfSquares, int best, int worst) {}

    /** The history holds the results at each valuation; those from the snapshot's date on are not scored. */
    public static Scorecard of(Snapshot now, SortedMap<LocalDate, List<Indication>> history) {
        Triangle premiums = now.triangle(Measure.PREMIUM);
        boolean onPremium = !premiums.origins().isEmpty();
        List<Trial> trials = new ArrayList<>();
        history.forEach((valuation, indications) -> {
            Map<String, Map<String, Double>> ultimates = ultimates(indications);
            for (Origin origin : now.origins()) {
                double booked = now.booked(origin).optional().orElse(Double.NaN);
                double unit = onPremium ? premiums.latest(origin).orElse(0) : booked;
                Map<String, Double> errors = new LinkedHashMap<>(ultimates.getOrDefault(origin.label(), Map.of()));
                if (errors.size() == METHODS.size()
                        && unit > 0
                        && !Double.isNaN(booked)
                        && Months.of(valuation)
                                < now.triangle(Measure.BOOKED).row(origin).latestMonth()) {
                    errors.replaceAll((method, ultimate) -> (ultimate - booked) / unit);
                    trials.add(new Trial(origin, origin.ageAt(Months.of(valuation)), booked / unit, errors));
                }
            }
        });
        List<Score> scores = new ArrayList<>();
        trials.stream()
                .collect(groupingBy(Trial::age, TreeMap::new, Collectors.toList()))
                .forEach((age, atAge) -> METHODS.forEach(method -> scores.add(score(age, method, atAge))));
        return new Scorecard(onPremium, trials, scores);
    }

    private static Map<String, Map<String, Double>> ultimates(List<Indication> indications) {
        Map<String, Map<String, Double>> byOrigin = new HashMap<>();
        for (Indication indication : indications) {
            for (Line line : indication.lines()) {
                if (METHODS.contains(indication.method()) && line.ultimate() != null) {
                    byOrigin.computeIfAbsent(line.origin(), origin -> new LinkedHashMap<>())
                            .put(indication.method(), line.ultimate());
                }
            }
        }
        return byOrigin;
    }

    private static Score score(int age, String method, List<Trial> trials) {
        double sum = 0;
        double squares = 0;
        int best = 0;
        int worst = 0;
        for (Trial trial : trials) {
            double error = requireNonNull(trial.errors().get(method));
            DoubleSummaryStatistics sizes =
                    trial.errors().values().stream().mapToDouble(Math::abs).summaryStatistics();
            sum += error;
            squares += error * error;
            best += Math.abs(error) == sizes.getMin() ? 1 : 0;
            worst += Math.abs(error) == sizes.getMax() ? 1 : 0;
        }
        return new Score(age, method, trials.size(), sum / trials.size(), squares, best, worst);
    }
}
