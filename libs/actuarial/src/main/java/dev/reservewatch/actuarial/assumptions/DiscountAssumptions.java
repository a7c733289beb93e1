package dev.reservewatch.actuarial.assumptions;

import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Yearly spot rates, by term in years.
 *
 * @param curves by currency
 * @param rates in place of the curve of the segment's currency
 */
public record DiscountAssumptions(
        SortedMap<String, SortedMap<Double, Double>> curves, SortedMap<Double, Double> rates) {
    public static final DiscountAssumptions NONE = new DiscountAssumptions(new TreeMap<>(), new TreeMap<>());

    public DiscountAssumptions {
        SortedMap<String, SortedMap<Double, Double>> checked = new TreeMap<>();
        curves.forEach((currency, curve) -> checked.put(currency.toUpperCase(Locale.ROOT), checked(curve)));
        curves = Checks.sorted(checked);
        rates = checked(rates);
    }

    private static SortedMap<Double, Double> checked(SortedMap<Double, Double> curve) {
        curve.forEach((term, rate) -> {
            Checks.between("a term in years", term, 0, 200);
            Checks.between("a rate, a fraction such as 0.03,", rate, -0.2, 0.9);
        });
        return Checks.sorted(curve);
    }

    /** Empty if there is none. */
    public SortedMap<Double, Double> curveOf(@Nullable String currency) {
        return rates.isEmpty() && currency != null
                ? curves.getOrDefault(currency.toUpperCase(Locale.ROOT), rates)
                : rates;
    }
}
