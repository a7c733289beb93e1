package dev.reservewatch.actuarial.layer;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Projection;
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
            Origin origin, double upperReported, double upperUltimate, double lowerReported, double lowerUltimate) {}

    @Override
    public String name() {
        return "layer-difference";
    }

    @Override
    public Outcome<Projection> project(LayerStudy layer) {
        return Outcome.of(layer.projection(
                origin -> layer.develop(Measure.LIMITED_TO_EXHAUSTION, origin)
                        .flatMap(upper -> layer.develop(Measure.LIMITED_TO_ATTACHMENT, origin)
                                .flatMap(lower -> upper.ultimate() < lower.ultimate()
                                        ? Outcome.<Row>declined(
                                                "The losses under the lower limit develop to more than those under the upper one.")
                                        : Outcome.of(new Row(
                                                origin,
                                                upper.amount(),
                                                upper.ultimate(),
                                                lower.amount(),
                                                lower.ultimate())))),
                row -> row.upperUltimate - row.lowerUltimate,
                Steps::new));
    }
}
