package dev.reservewatch.actuarial.drift;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;

/** One basis's movement since an earlier valuation, against what that valuation's pattern expected. */
public record ActualVersusExpected(
        Basis basis, LocalDate from, LocalDate to, List<Row> origins, double expected, double actual) {
    /**
     * A cohort that was valued on both dates.
     *
     * @param opening its losses at the earlier date, as now stated
     * @param impact what the difference adds to its chain ladder ultimate under the earlier pattern
     */
    public record Row(
            Cohort origin, int fromMonth, int toMonth, double opening, double expected, double actual, double impact) {
        public double difference() {
            return actual - expected;
        }
    }

    public static Outcome<ActualVersusExpected> of(Study earlier, Snapshot now, Basis basis) {
        return earlier.development(basis).flatMap(development -> {
            List<Row> rows =
                    Outcome.answers(now.cohorts(), cohort -> row(earlier.snapshot(), now, development, cohort));
            return rows.isEmpty()
                    ? Outcome.declined(
                            "No origin has " + basis.label() + " losses at both dates and a pattern between them.")
                    : Outcome.of(new ActualVersusExpected(
                            basis,
                            earlier.snapshot().valuation(),
                            now.valuation(),
                            rows,
                            rows.stream().mapToDouble(Row::expected).sum(),
                            rows.stream().mapToDouble(Row::actual).sum()));
        });
    }

    private static Outcome<Row> row(Snapshot then, Snapshot now, Development development, Cohort cohort) {
        Series before = then.triangle(development.basis()).find(cohort).orElse(null);
        Series after = now.triangle(development.basis()).find(cohort).orElse(null);
        if (before == null || after == null || after.latestMonth() <= before.latestMonth()) {
            return Outcome.declined("It was not valued on both dates.");
        }
        int from = before.latestMonth();
        int to = after.latestMonth();
        double opening = after.at(from).orElse(before.latest());
        double actual = after.latest() - opening;
        double leverage = cohort instanceof Origin origin
                ? development.pattern().toUltimate(origin.ageAt(to)).optional().orElse(1.0)
                : 1;
        return Outcome.of(expected(development, cohort, opening, from, to), () -> "No pattern spans the two dates.")
                .map(expected -> new Row(cohort, from, to, opening, expected, actual, (actual - expected) * leverage));
    }

    /** The movement between two month ends of a cohort that had those losses at the first. */
    static OptionalDouble expected(Development development, Cohort cohort, double losses, int from, int to) {
        if (!(cohort instanceof Origin origin)) {
            return development.emerging(cohort, from, to);
        }
        double ultimate = losses
                * development
                        .pattern()
                        .toUltimate(origin.ageAt(from))
                        .optional()
                        .orElse(Double.NaN);
        return losses == 0
                ? OptionalDouble.of(0)
                : Numbers.finite(
                        ultimate * development.emerging(cohort, from, to).orElse(Double.NaN));
    }

    public double difference() {
        return actual - expected;
    }
}
