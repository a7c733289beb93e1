package dev.reservewatch.actuarial.drift;

import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The studies that lie between two runs, each with one thing changed from the last. */
final class Stages {
    private static final List<Measure> STANDING_STILL =
            List.of(Measure.BOOKED, Measure.REPORTED_COUNT, Measure.CLOSED_COUNT);

    private Stages() {}

    /** One for each cause up to the changed assumptions, in their order. Those methods keep their ultimates through the expected run-off. */
    static List<Study> between(Study from, Study to, List<ReservingMethod> ownModels) {
        Snapshot now = to.snapshot();
        Assumptions old = from.assumptions();
        Study restated = new Study(
                Snapshot.of(restated(from.snapshot(), now), from.snapshot().valuation()), old);
        if (now.valuation().equals(from.snapshot().valuation())) {
            return List.of(restated, restated, restated, restated, restated, restated, to);
        }
        HeldPatterns held = new HeldPatterns(restated);
        Set<Cohort> known = restated.snapshot().known().cells().stream()
                .filter(Cell::hasLosses)
                .map(Cell::origin)
                .collect(toSet());
        Experience existing = Experience.of(now.known().cells().stream()
                        .filter(cell ->
                                known.contains(cell.origin()) || !now.origins().contains(cell.origin()))
                        .toList())
                .withClaims(now.known().claims());
        return List.of(
                restated,
                new Study(Snapshot.of(asExpected(restated, now), now.valuation()), old, held.whole())
                        .keeping(restated, ownModels),
                new Study(Snapshot.of(existing, now.valuation()), old, held.whole()),
                new Study(now, old, held.whole()),
                new Study(now, old, held.tail()),
                new Study(now, old),
                to);
    }

    /** Today's cells, with the earlier prior row if that has since been rolled forward. */
    private static Experience restated(Snapshot then, Snapshot now) {
        // A layer's detrended amounts move whenever a newer origin becomes their anchor, which restates nothing.
        if (!now.known().claims().isEmpty()
                && then.valuation().isBefore(now.valuation())
                && now.known().asOf(then.valuation()).cells().stream()
                        .filter(Cell::hasLosses)
                        .map(Stages::groundUp)
                        .toList()
                        .equals(then.known().cells().stream()
                                .filter(Cell::hasLosses)
                                .map(Stages::groundUp)
                                .toList())) {
            return then.known();
        }
        boolean rolled = !then.prior().equals(now.prior()) && then.valuation().isBefore(now.valuation());
        return Experience.of(Stream.concat(
                                now.known().cells().stream(),
                                then.known().cells().stream()
                                        .filter(cell -> rolled && cell.origin() instanceof AllPrior))
                        .toList())
                .withClaims(now.known().claims());
    }

    private static Optional<BigDecimal> groundUp(Cell cell) {
        return cell.amount(Measure.GROUND_UP);
    }

    /** The earlier cells, and at each later valuation the losses that their pattern expected. Booked ultimates and counts stand still. */
    private static Experience asExpected(Study earlier, Snapshot now) {
        Snapshot then = earlier.snapshot();
        List<Cell> cells = new ArrayList<>(then.known().cells());
        for (LocalDate date : now.valuations().tailSet(then.valuation(), false)) {
            for (Cohort cohort : then.cohorts()) {
                for (Basis basis : Basis.values()) {
                    expectedLosses(earlier, basis, cohort, date).ifPresent(cells::add);
                }
                expectedPremium(earlier, cohort, date).ifPresent(cells::add);
                for (Measure measure : STANDING_STILL) {
                    then.triangle(measure)
                            .find(cohort)
                            .filter(row -> row.latestMonth() == then.month())
                            .ifPresent(
                                    row -> cells.add(Cell.of(cohort, date, measure, BigDecimal.valueOf(row.latest()))));
                }
            }
        }
        return Experience.of(cells).withClaims(then.known().claims());
    }

    /** Left as it was while the losses move on, a premium that is earned to date would be read as the whole period's. */
    private static Optional<Cell> expectedPremium(Study earlier, Cohort cohort, LocalDate date) {
        if (!earlier.rules().premiumFromHistory()
                || !(cohort instanceof Origin origin)
                || earlier.premiums().reading(origin).isEmpty()) {
            return Optional.empty();
        }
        double premium = earlier.premiums().expectedAt(origin, Months.of(date)).orElseThrow();
        return Optional.of(Cell.of(origin, date, Measure.PREMIUM, BigDecimal.valueOf(premium)));
    }

    private static Optional<Cell> expectedLosses(Study earlier, Basis basis, Cohort cohort, LocalDate date) {
        Series losses = earlier.snapshot().triangle(basis).find(cohort).orElse(null);
        if (losses == null) {
            return Optional.empty();
        }
        double movement = earlier.development(basis)
                .map(development -> ActualVersusExpected.expected(
                                development, cohort, losses.latest(), losses.latestMonth(), Months.of(date))
                        .orElse(0))
                .optional()
                .orElse(0.0);
        return Optional.of(Cell.of(cohort, date, basis.measure(), BigDecimal.valueOf(losses.latest() + movement)));
    }
}
