package dev.reservewatch.actuarial.prior;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Series;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The prior row's estimated movements against its actual ones.
 *
 * @param cumulativePercent the total difference over the size of the total actual movement, unless that is zero
 * @param weightedPercent the weighted mean of the movements' cumulative percents, keeping their signs
 */
public record Comparison(
        List<Movement> movements,
        double estimated,
        double actual,
        double difference,
        @Nullable Double cumulativePercent,
        @Nullable Double weightedPercent) {

    /**
     * The row's change since its previous valuation.
     *
     * @param difference estimated less actual
     * @param cumulativePercent the differences from this valuation on, over the size of the actual movements from then
     */
    public record Movement(
            LocalDate valuation,
            double estimated,
            double actual,
            double difference,
            @Nullable Double cumulativePercent,
            double weight) {}

    public Comparison {
        movements = List.copyOf(movements);
    }

    public static Comparison of(BackCast backCast) {
        Series losses = backCast.row().losses();
        Deque<Movement> movements = new ArrayDeque<>();
        double estimatedSince = 0;
        double actualSince = 0;
        double weightedSum = 0;
        double weights = 0;
        Double percent = null;
        for (int i = losses.size() - 1; i > 0; i--) {
            OptionalDouble movement = backCast.movement(losses.month(i - 1), losses.month(i));
            if (movement.isEmpty()) {
                break;
            }
            double estimated = movement.getAsDouble();
            double actual = losses.amount(i) - losses.amount(i - 1);
            double weight = backCast.row().weight(losses.month(i));
            estimatedSince += estimated;
            actualSince = losses.latest() - losses.amount(i - 1);
            percent = Numbers.orNull((estimatedSince - actualSince) / Math.abs(actualSince));
            if (percent != null) {
                weightedSum += weight * percent;
                weights += weight;
            }
            movements.addFirst(new Movement(
                    Months.lastDay(losses.month(i)), estimated, actual, estimated - actual, percent, weight));
        }
        return new Comparison(
                List.copyOf(movements),
                estimatedSince,
                actualSince,
                estimatedSince - actualSince,
                percent,
                Numbers.orNull(weightedSum / weights));
    }
}
