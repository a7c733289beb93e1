package dev.reservewatch.close.balance;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** Yearly spot rates, by term in years. It is straight between its terms, flat beyond them, and zero if it has none. */
public record Curve(SortedMap<Double, Double> rates) {
    public double rate(double years) {
        NavigableMap<Double, Double> curve = new TreeMap<>(rates);
        if (curve.isEmpty()) {
            return 0;
        }
        Map.Entry<Double, Double> below = requireNonNullElse(curve.floorEntry(years), curve.firstEntry());
        Map.Entry<Double, Double> above = requireNonNullElse(curve.ceilingEntry(years), curve.lastEntry());
        return below.equals(above)
                ? below.getValue()
                : below.getValue()
                        + (above.getValue() - below.getValue())
                                * (years - below.getKey())
                                / (above.getKey() - below.getKey());
    }

    /** What one that is due in so many years is worth. */
    public double factor(double years) {
        return StrictMath.pow(1 + rate(years), -years);
    }
}
