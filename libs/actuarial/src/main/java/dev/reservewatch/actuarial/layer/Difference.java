package dev.reservewatch.actuarial.layer;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;

/** Losses limited to the top of the layer less those limited to its bottom, each developed on its own pattern. */
public record Difference() implements LayerMethod {
    /** The working, by origin. */
    public record Steps(List<Row> origins) implements Working {}

    /** One origin's working. */
    public record Row(
            Origin origin,

            @Figure(kind = AMOUNT, label = "Reported under the upper limit")
            double upperReported,

            @Figure(kind = AMOUNT, label = "Ultimate under the upper limit")
            double upperUltimate,

            @Figure(kind = AMOUNT, label = "Reported under the lower limit")
            double lowerReported,

            @Figure(kind = AMOUNT, label = "Ultimate under the lower limit")
            double lowerUltimate) {}

    @Override
    public String name() {
        return "layer-difference";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(LayerStudy layer) {
        return Outcome.of(layer.projection(origin -> row(layer, origin), row -> ultimate(layer, row), Steps::new));
    }

    private static Outcome<Row> row(LayerStudy layer, Origin origin) {
        return Outcome.all(
                        List.of(Measure.LIMITED_TO_EXHAUSTION, Measure.LIMITED_TO_ATTACHMENT),
                        measure -> layer.develop(measure, origin))
                .flatMap(limited -> row(origin, limited.get(0), limited.get(1)));
    }

    private static Outcome<Row> row(Origin origin, LayerStudy.Developed upper, LayerStudy.Developed lower) {
        if (upper.ultimate() < lower.ultimate()) {
            return Outcome.declined("The losses under the lower limit develop to more than those under the upper one.");
        }
        return Outcome.of(new Row(origin, upper.amount(), upper.ultimate(), lower.amount(), lower.ultimate()));
    }

    private static Ultimate ultimate(LayerStudy layer, Row row) {
        Ultimate difference = Ultimate.of(row.upperUltimate - row.lowerUltimate);
        return layer.builtOn(
                layer.builtOn(difference, Measure.LIMITED_TO_EXHAUSTION, row.origin),
                Measure.LIMITED_TO_ATTACHMENT,
                row.origin);
    }
}
