package dev.reservewatch.actuarial.layer;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The number of claims that reach the layer, times their mean cost in it. */
public record FrequencySeverity() implements LayerMethod {
    /**
     * The working.
     *
     * @param distribution as used, at the prices of {@code anchor}
     */
    public record Steps(@Nullable SizeOfLoss distribution, Origin anchor, List<SeverityFit> fits, List<Row> origins)
            implements Working {}

    /**
     * One origin's working.
     *
     * @param trendFactor from its prices to the anchor's
     */
    public record Row(
            Origin origin,
            @Figure(kind = COUNT, label = "Reported claims") double reportedCount,
            @Figure(kind = COUNT, label = "Ultimate claims") double ultimateCount,
            @Figure(kind = FACTOR, label = "Trend factor") double trendFactor,

            @Figure(kind = COUNT, label = "Claims in the layer")
            double countInLayer,

            @Figure(kind = AMOUNT, label = "Severity in the layer")
            double severity) {}

    @Override
    public String name() {
        return "layer-frequency-severity";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(LayerStudy layer) {
        SeverityModel model = layer.severity();
        return Outcome.of(layer.projection(
                model::expected,
                row -> layer.builtOn(Ultimate.of(row.countInLayer * row.severity), Measure.LARGE_COUNT, row.origin),
                rows -> new Steps(
                        model.distribution().optional().orElse(null),
                        layer.cover().anchor(),
                        model.fits(),
                        rows)));
    }
}
