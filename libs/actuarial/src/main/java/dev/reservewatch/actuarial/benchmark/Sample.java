package dev.reservewatch.actuarial.benchmark;

import dev.reservewatch.actuarial.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One figure from each of several segments, with the volume behind it. A segment weighs as the root of its volume, so
 * that the largest does not speak for all.
 */
final class Sample {

    /** The share of the weight, at each end, that is drawn in. */
    private static final double CLIPPED = 0.05;

    /** Turns a median distance into a normal standard deviation. */
    private static final double NORMAL = 1.48;

    private static final int LEAST_FOR_SPREAD = 4;

    private record Item(double value, double volume) {
        double weight() {
            return Math.sqrt(volume);
        }
    }

    private final List<Item> items = new ArrayList<>();

    /** It passes over a figure that is not finite, or has no volume. */
    void add(double value, double volume) {
        if (Double.isFinite(value) && volume > 0 && Double.isFinite(volume)) {
            items.add(new Item(value, volume));
        }
    }

    boolean isEmpty() {
        return items.isEmpty();
    }

    /** The weighted mean, with the outermost figures drawn in. NaN if there are none. */
    double centre() {
        if (items.isEmpty()) {
            return Double.NaN;
        }
        double least = quantile(CLIPPED);
        double most = quantile(1 - CLIPPED);
        return items.stream()
                        .mapToDouble(item -> Math.max(least, Math.min(most, item.value)) * item.weight())
                        .sum()
                / weight();
    }

    /** The value below which that share of the weight lies. NaN if there are none. */
    double quantile(double share) {
        double left = share * weight();
        double value = Double.NaN;
        for (Item item :
                items.stream().sorted(Comparator.comparingDouble(Item::value)).toList()) {
            value = item.value;
            left -= item.weight();
            if (left <= 0) {
                break;
            }
        }
        return value;
    }

    /** About the centre, among the largest quarter, whose figures hold the least noise. NaN if there are too few. */
    double spread() {
        double centre = centre();
        return items.size() < LEAST_FOR_SPREAD
                ? Double.NaN
                : NORMAL
                        * Numbers.median(items.stream()
                                .sorted(Comparator.comparingDouble(Item::volume).reversed())
                                .limit(Math.max(LEAST_FOR_SPREAD, items.size() / 4))
                                .map(item -> Math.abs(item.value - centre))
                                .toList());
    }

    private double weight() {
        return items.stream().mapToDouble(Item::weight).sum();
    }
}
