package dev.reservewatch.actuarial.drift;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Splits ultimates at the start of the later run's year.
 *
 * @param rolled the later prior row, if the earlier run had another
 * @param dropped the losses that the rolled row no longer counts, which are added back so that ultimates compare
 */
record YearSplit(Origin year, @Nullable AllPrior rolled, BigDecimal dropped) {

    static YearSplit between(Snapshot then, Snapshot now, Basis basis) {
        Origin year = FinancialYear.of(now);
        if (now.prior().isEmpty() || now.prior().equals(then.prior())) {
            return new YearSplit(year, null, BigDecimal.ZERO);
        }
        AllPrior row = now.prior().orElseThrow();
        double before = then.cohorts().stream()
                .filter(cohort -> cohort.lastMonth() <= row.lastMonth())
                .mapToDouble(cohort -> then.triangle(basis).latest(cohort).orElse(0))
                .sum();
        double carried = now.triangle(basis)
                .find(row)
                .map(losses -> losses.at(then.month()).orElse(before))
                .orElse(before);
        return new YearSplit(year, row, BigDecimal.valueOf(before - carried));
    }

    /** The indication has a line for each of the snapshot's cohorts, and none that declines. */
    ByYear of(Snapshot snapshot, Indication indication) {
        ByYear sum = new ByYear(
                BigDecimal.ZERO,
                rolled != null && snapshot.prior().equals(Optional.of(rolled)) ? dropped : BigDecimal.ZERO);
        for (int i = 0; i < snapshot.cohorts().size(); i++) {
            sum = sum.plus(of(
                    snapshot.cohorts().get(i),
                    BigDecimal.valueOf(requireNonNull(indication.lines().get(i).ultimate()))));
        }
        return sum;
    }

    ByYear of(Cohort cohort, BigDecimal amount) {
        return cohort instanceof Origin && cohort.lastMonth() >= year.firstMonth()
                ? new ByYear(amount, BigDecimal.ZERO)
                : new ByYear(BigDecimal.ZERO, amount);
    }

    Optional<String> note() {
        return dropped.signum() == 0
                ? Optional.empty()
                : Optional.of(
                        "The prior row has been rolled forward, so the closing ultimate adds back the losses that it no longer counts.");
    }
}
