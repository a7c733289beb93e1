package dev.reservewatch.actuarial.layer;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;

/** The layer's reported losses plus the unreported share of another method's estimate. */
public record LayerBf(LayerMethod prior) implements LayerMethod {
    /** The working, by origin. */
    public record Steps(List<Row> origins) implements Working {}

    /** One origin's working. */
    public record Row(
            Origin origin,
            @Figure(kind = AMOUNT, label = "Reported") double reported,
            @Figure(kind = AMOUNT, label = "Prior ultimate") double priorUltimate,
            @Figure(kind = RATIO, label = "Share reported") double shareReported,
            @Figure(kind = AMOUNT, label = "Unreported") double unreported) {}

    @Override
    public String name() {
        return prior.name() + "-bf";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(LayerStudy layer) {
        return Outcome.of(layer.projection(origin -> row(layer, origin), row -> ultimate(layer, row), Steps::new));
    }

    private Outcome<Row> row(LayerStudy layer, Origin origin) {
        return layer.study()
                .ultimate(prior, origin)
                .flatMap(expected -> layer.reported(origin)
                        .map(losses -> new Row(
                                origin, losses.amount(), expected, losses.share(), expected * (1 - losses.share()))));
    }

    private Ultimate ultimate(LayerStudy layer, Row row) {
        Ultimate ultimate = Ultimate.of(row.reported + row.unreported)
                .restingOn(layer.reported(row.origin).orThrow().notes());
        return row.shareReported == 1
                ? ultimate
                : ultimate.builtOn(layer.study().estimate(prior, row.origin).orThrow());
    }
}
