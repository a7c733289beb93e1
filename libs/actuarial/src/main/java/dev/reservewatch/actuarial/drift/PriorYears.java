package dev.reservewatch.actuarial.drift;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What two runs need of each other to give their prior-year development, as {@link AnalysisOfChange} does, with neither
 * being opened. Months are counted as {@link Months} counts them.
 *
 * @param yearStart the first month of the run's financial year
 * @param ultimate of the cohorts that ended before it
 * @param later the ultimate of each other origin, by its last month
 * @param row the prior row, if there is one
 */
public record PriorYears(
        int yearStart,
        double ultimate,
        Map<Integer, Double> later,
        @Nullable Row row) {
    /**
     * A prior row that is rolled forward starts again from a lower amount, which is no development.
     *
     * @param carried what it says of its own losses at the previous valuation, if it says
     * @param absorbed the losses then of each origin that is now inside it, by its last month
     */
    public record Row(
            int lastMonth, double losses, @Nullable Double carried, Map<Integer, Double> absorbed) {
        static Row of(Snapshot now, AllPrior row, Basis basis) {
            LocalDate before = requireNonNullElse(now.valuations().lower(now.valuation()), now.valuation());
            Map<Integer, Double> absorbed = new TreeMap<>();
            for (Cell cell : now.known().cells()) {
                if (cell.origin() instanceof Origin
                        && now.isInPriorRow(cell.origin())
                        && !cell.valuation().isAfter(before)) {
                    cell.amount(basis.measure())
                            .ifPresent(losses -> absorbed.put(cell.origin().lastMonth(), losses.doubleValue()));
                }
            }
            return new Row(
                    row.lastMonth(),
                    now.triangle(basis).latest(row).orElse(0),
                    now.triangle(basis)
                            .find(row)
                            .map(losses -> Numbers.orNull(losses.at(Months.of(before))))
                            .orElse(null),
                    absorbed);
        }

        double droppedSince(@Nullable Row previous) {
            double joined = sum(absorbed, month -> previous == null || month > previous.lastMonth);
            return carried == null ? 0 : (previous == null ? 0 : previous.losses) + joined - carried;
        }
    }

    /** Empty if the method has no total. */
    public static Optional<PriorYears> of(Snapshot now, Indication reserve) {
        if (reserve.total().ultimate() == null) {
            return Optional.empty();
        }
        int yearStart = FinancialYear.of(now).firstMonth();
        double prior = 0;
        Map<Integer, Double> later = new TreeMap<>();
        for (int i = 0; i < now.cohorts().size(); i++) {
            Cohort cohort = now.cohorts().get(i);
            double ultimate = requireNonNull(reserve.lines().get(i).ultimate());
            if (cohort instanceof Origin && cohort.lastMonth() >= yearStart) {
                later.put(cohort.lastMonth(), ultimate);
            } else {
                prior += ultimate;
            }
        }
        Basis basis = reserve.total().unpaid() == null ? Basis.REPORTED : Basis.PAID;
        return Optional.of(new PriorYears(
                yearStart,
                prior,
                later,
                now.prior().map(row -> Row.of(now, row, basis)).orElse(null)));
    }

    /** Since the run at the previous valuation. Above zero, it is adverse. */
    public double developmentSince(PriorYears previous) {
        double dropped = row == null ? 0 : row.droppedSince(previous.row);
        return ultimate + dropped - previous.ultimate - sum(previous.later, month -> month < yearStart);
    }

    private static double sum(Map<Integer, Double> byMonth, IntPredicate counts) {
        return byMonth.entrySet().stream()
                .filter(origin -> counts.test(origin.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }
}
