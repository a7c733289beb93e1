package dev.reservewatch.close;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Component;
import dev.reservewatch.actuarial.assumptions.MarginAssumptions;
import dev.reservewatch.actuarial.liability.CostOfCapital;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.range.CombinedRange;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.SkewedRange;
import dev.reservewatch.actuarial.range.TotalRange;
import dev.reservewatch.actuarial.run.RunRanges;
import dev.reservewatch.actuarial.selected.SelectedRange;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.close.balance.Curve;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Each segment's margin, and the confidence that it gives. */
final class Margins {
    private final Positions positions;
    private final Map<String, Outcome<Double>> margins = new HashMap<>();

    Margins(Positions positions) {
        this.positions = positions;
    }

    static boolean isSet(Assumptions segment) {
        MarginAssumptions given = segment.margin();
        return given.confidence() != null || given.costOfCapital() != null || given.amount() != null;
    }

    /** In the segment's own money. Zero where none is asked for. */
    Outcome<Double> of(String segment) {
        return margins.computeIfAbsent(
                segment, added -> margin(positions.run(segment).study()));
    }

    private static Outcome<Double> margin(Study study) {
        Assumptions assumptions = study.assumptions();
        Double confidence = assumptions.margin().confidence();
        Double cost = assumptions.margin().costOfCapital();
        if (confidence != null) {
            // Recoveries disappoint by falling short.
            double level = assumptions.component() == Component.RECOVERIES ? 1 - confidence : confidence;
            return range(study)
                    .map(total ->
                            Math.abs(total.range().at(level) - total.range().centre()));
        }
        return cost != null
                ? CostOfCapital.margin(
                        study, cost, new Curve(assumptions.discount().curveOf(assumptions.currency()))::factor)
                : Outcome.of(requireNonNullElse(assumptions.margin().amount(), 0.0));
    }

    private static Outcome<TotalRange> range(Study study) {
        return RunRanges.selected(study).map(SelectedRange::ofTotal);
    }

    /**
     * For each gross segment of losses or expenses that has a range, and then for those together.
     *
     * @param rate from a segment's own money to the balance's
     */
    List<Balance.Confidence> confidence(List<Holding> holdings, Function<Holding, BigDecimal> rate) {
        CloseRequest request = positions.request();
        List<Holding> gross =
                holdings.stream().filter(holding -> holding.gross() > 0).toList();
        if (!request.method().equals(Booked.NAME)
                && gross.stream()
                        .noneMatch(holding ->
                                isSet(positions.run(holding.segment()).study().assumptions()))) {
            return List.of();
        }
        List<Balance.Confidence> levels = new ArrayList<>();
        List<TotalRange> ranges = new ArrayList<>();
        for (Holding holding : gross) {
            range(positions.run(holding.segment()).study()).optional().ifPresent(own -> {
                BigDecimal factor = rate.apply(holding);
                TotalRange range = times(own, factor.doubleValue());
                BigDecimal unpaid = request.round(positions
                        .of(holding.segment())
                        .orThrow()
                        .total(Position.Held::unpaid)
                        .multiply(factor));
                BigDecimal margin = request.round(
                        BigDecimal.valueOf(of(holding.segment()).optional().orElse(0.0))
                                .multiply(factor));
                ranges.add(range);
                levels.add(new Balance.Confidence(
                        holding.segment(),
                        unpaid,
                        margin,
                        range.range().levelOf(unpaid.add(margin).doubleValue())));
            });
        }
        if (levels.size() > 1 && levels.size() == gross.size()) {
            BigDecimal unpaid =
                    levels.stream().map(Balance.Confidence::unpaid).reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal margin =
                    levels.stream().map(Balance.Confidence::margin).reduce(BigDecimal.ZERO, BigDecimal::add);
            levels.add(new Balance.Confidence(
                    null,
                    unpaid,
                    margin,
                    new CombinedRange(ranges, Horizon.ULTIMATE)
                            .levelOf(unpaid.add(margin).doubleValue())));
        }
        return levels;
    }

    private static TotalRange times(TotalRange total, double factor) {
        SkewedRange range = total.range();
        return new TotalRange(
                new SkewedRange(range.centre() * factor, range.scale() * factor, range.room() * factor),
                total.oneYearShare(),
                total.correlation());
    }
}
