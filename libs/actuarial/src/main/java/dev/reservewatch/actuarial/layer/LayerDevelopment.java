package dev.reservewatch.actuarial.layer;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;

/** The layer's reported losses over the share that is expected to be reported. */
public record LayerDevelopment() implements LayerMethod {
    /** The working, by origin. */
    public record Steps(List<Row> origins) implements Working {}

    /** One origin's working. */
    public record Row(
            Origin origin,
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = AMOUNT, label = "Reported") double reported,
            @Figure(kind = RATIO, label = "Share reported") double shareReported) {}

    @Override
    public String name() {
        return "layer-development";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(LayerStudy layer) {
        return Outcome.of(layer.projection(
                origin -> layer.develop(Measure.REPORTED, origin)
                        .map(LayerStudy.Developed::emerged)
                        .map(losses -> new Row(origin, losses.age(), losses.amount(), losses.share())),
                row -> layer.develop(Measure.REPORTED, row.origin).orThrow().estimate(),
                Steps::new));
    }
}
