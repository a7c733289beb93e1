package dev.reservewatch.actuarial.method;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.OnLevelAssumptions;
import dev.reservewatch.actuarial.premium.Volumes;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;

/**
 * The expected loss ratio at today's level, after Friedland's expected claims technique: each origin's developed losses,
 * trended and under today's law, over its premium at today's rates.
 *
 * @param ratio the mean of those less the highest and the lowest, unless the assumptions anchor it
 */
public record OnLevelLossRatio(
        @Figure(kind = RATIO, label = "Loss ratio at today's level")
        double ratio,

        List<Row> averaged) {
    /** One origin in the average. */
    public record Row(
            Origin origin,

            @Figure(kind = AMOUNT, label = "Mean of the chain ladders")
            double ultimate,

            @Figure(kind = AMOUNT, label = "Premium or exposure")
            double volume,

            @Figure(kind = RATIO, label = "Loss ratio at today's level")
            double lossRatio) {}

    static Outcome<OnLevelLossRatio> of(Study study) {
        OnLevelAssumptions assumptions = study.assumptions().onLevel();
        if (assumptions.anchor() != null) {
            return anchored(study.volumes(), assumptions.anchor());
        }
        Origin first = assumptions.averageFrom();
        List<Row> rows = Outcome.answers(study.snapshot().origins(), origin -> row(study, origin)).stream()
                .filter(row -> first == null || row.origin.firstMonth() >= first.firstMonth())
                .toList();
        List<Row> ended = rows.stream()
                .filter(row -> row.origin.lastMonth() <= study.snapshot().month())
                .toList();
        List<Row> used = ended.isEmpty() ? rows : ended;
        return used.isEmpty()
                ? Outcome.declined("No origin" + (first == null ? "" : " from " + first + " on") + " has both "
                        + study.volumes().name() + " and developed losses from which to take a loss ratio.")
                : Outcome.of(new OnLevelLossRatio(
                        Numbers.medialMean(used.stream().map(Row::lossRatio).toList()), used));
    }

    private static Outcome<OnLevelLossRatio> anchored(Volumes volumes, OnLevelAssumptions.Anchor anchor) {
        Double given = volumes.isExposure() ? anchor.lossCost() : anchor.lossRatio();
        return given == null
                ? Outcome.declined("The origins are measured by " + volumes.name() + ", so onLevel.anchor needs a "
                        + (volumes.isExposure() ? "lossCost." : "lossRatio."))
                : Outcome.of(new OnLevelLossRatio(
                        given / volumes.level(anchor.origin()).toOwnLevel(), List.of()));
    }

    private static Outcome<Row> row(Study study, Origin origin) {
        List<Double> ultimates = Outcome.answers(bases(study), basis -> study.ultimate(new ChainLadder(basis), origin));
        double volume = study.volumes().of(origin).optional().orElse(0.0);
        if (ultimates.isEmpty() || volume <= 0) {
            return Outcome.declined("It has no loss ratio.");
        }
        double ultimate = Numbers.sum(ultimates) / ultimates.size();
        return Outcome.of(new Row(
                origin,
                ultimate,
                volume,
                ultimate / volume / study.volumes().level(origin).toOwnLevel()));
    }

    /** Paid losses say nothing of another measure that stands in the place of the reported ones. */
    static List<Basis> bases(Study study) {
        return study.snapshot().viewed() == Measure.REPORTED ? List.of(Basis.values()) : List.of(Basis.REPORTED);
    }
}
