package dev.reservewatch.actuarial.run;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Spreads a method's unpaid over the calendar periods to come, along the paid pattern. */
public final class FuturePayments {

    /**
     * Payments in consecutive periods, which add up to the total unpaid.
     *
     * @param firstPeriodEnd the first period runs from the valuation to this day
     * @param months the length of each later period
     */
    public record Schedule(LocalDate firstPeriodEnd, int months, List<Double> amounts) {}

    private final Snapshot snapshot;
    private final List<double[]> expected = new ArrayList<>();
    private int firstEnd;
    private int step;

    public FuturePayments(Study study) {
        this.snapshot = study.snapshot();
        study.development(Basis.PAID).optional().ifPresent(this::expect);
    }

    private void expect(Development development) {
        DevelopmentPattern pattern = development.pattern();
        Origin any = snapshot.triangle(Basis.PAID).origins().get(0);
        step = pattern.grid().step();
        // After a stub diagonal the first period is short, so that the rest end on the triangle's own dates.
        firstEnd = snapshot.month() + step;
        while (!pattern.grid().contains(any.ageAt(firstEnd))) {
            firstEnd--;
        }
        for (Cohort cohort : snapshot.cohorts()) {
            double[] shares = new double[pattern.endAge() / step + 2];
            int from = snapshot.triangle(Basis.PAID)
                    .find(cohort)
                    .map(Series::latestMonth)
                    .orElse(snapshot.month());
            for (int i = 0; i < shares.length; i++) {
                int to = firstEnd + i * step;
                shares[i] = development.emerging(cohort, from, to).orElse(0);
                from = to;
            }
            expected.add(shares);
        }
    }

    /** Unless it is {@code signed}, only periods in which the pattern rises take a share. */
    @Nullable
    Schedule of(Indication indication, boolean signed) {
        return indication.total().unpaid() == null
                ? null
                : of(row -> requireNonNull(indication.lines().get(row).unpaid()), signed);
    }

    /** Of what is unpaid for each cohort, by its index. */
    public @Nullable Schedule of(IntToDoubleFunction unpaid, boolean signed) {
        if (expected.isEmpty()) {
            return null;
        }
        double[] amounts = new double[expected.get(0).length];
        for (int row = 0; row < expected.size(); row++) {
            spread(unpaid.applyAsDouble(row), expected.get(row), signed, amounts);
        }
        int periods = amounts.length;
        while (periods > 0 && amounts[periods - 1] == 0) {
            periods--;
        }
        return new Schedule(
                Months.lastDay(firstEnd),
                step,
                Arrays.stream(amounts, 0, periods).boxed().toList());
    }

    private static void spread(double unpaid, double[] shares, boolean signed, double[] amounts) {
        double total = 0;
        for (double share : shares) {
            total += signed ? share : Math.max(0, share);
        }
        if (Math.abs(total) < 1e-12) {
            // The paid pattern expects nothing more, so what another method leaves unpaid is due at once.
            amounts[0] += unpaid;
            return;
        }
        for (int i = 0; i < shares.length; i++) {
            amounts[i] += unpaid * (signed ? shares[i] : Math.max(0, shares[i])) / total;
        }
    }
}
