package dev.reservewatch.actuarial.stochastic;

import dev.reservewatch.actuarial.range.Ranges;
import dev.reservewatch.actuarial.range.Reserve;
import dev.reservewatch.actuarial.range.SimulatedRange;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.stat.StatUtils;

/** Each origin's further development in each trial of a bootstrap. */
final class Futures {
    private final List<Outlook> outlooks;
    private final double[][] amounts;
    private final double[] totals;

    private Futures(List<Outlook> outlooks, double[][] amounts, double[] totals) {
        this.outlooks = outlooks;
        this.amounts = amounts;
        this.totals = totals;
    }

    static Futures draw(Resampler resampler, Triangle losses, List<Outlook> outlooks, int trials) {
        int[] rows = outlooks.stream()
                .mapToInt(outlook -> losses.origins().indexOf(outlook.origin()))
                .toArray();
        double[][] amounts = new double[rows.length][trials];
        double[] totals = new double[trials];
        for (int trial = 0; trial < trials; trial++) {
            resampler.redraw();
            for (int i = 0; i < rows.length; i++) {
                amounts[i][trial] = resampler.future(rows[i], outlooks.get(i));
                totals[trial] += amounts[i][trial];
            }
        }
        return new Futures(outlooks, amounts, totals);
    }

    boolean areFinite() {
        return Double.isFinite(StatUtils.sumSq(totals));
    }

    SortedMap<Origin, Distribution> byOrigin() {
        SortedMap<Origin, Distribution> origins = new TreeMap<>();
        for (int i = 0; i < amounts.length; i++) {
            origins.put(outlooks.get(i).origin(), Distribution.of(amounts[i]));
        }
        return origins;
    }

    Distribution total() {
        return Distribution.of(totals);
    }

    Ranges ranges(List<Reserve> reserves) {
        List<Origin> origins = outlooks.stream().map(Outlook::origin).toList();
        return Ranges.ofOrigins(
                reserves,
                (origin, unpaid) -> new SimulatedRange(amounts[origins.indexOf(origin)], unpaid),
                unpaid -> new SimulatedRange(totals, unpaid));
    }
}
