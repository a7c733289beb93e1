package dev.reservewatch.actuarial.layer;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions.Curve;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import java.util.List;
import java.util.stream.Stream;

/** Development on the pattern of the layer itself: that above its bottom less that above its top, each by its weight. */
public record PintoGogol() implements LayerMethod {
    /**
     * The working.
     *
     * @param smoothing empty where both patterns are supplied
     */
    public record Steps(List<Row> origins, List<ExcessPatterns.Interval> smoothing) implements Working {}

    /** One origin's working: the excess loss factor and the share reported at each end of the layer. */
    public record Row(
            Origin origin,
            @Figure(kind = AMOUNT, label = "Reported") double reported,

            @Figure(kind = FACTOR, label = "ELF at attachment")
            double attachmentFactor,

            @Figure(kind = RATIO, label = "Share reported above attachment")
            double attachmentShare,

            @Figure(kind = FACTOR, label = "ELF at exhaustion")
            double exhaustionFactor,

            @Figure(kind = RATIO, label = "Share reported above exhaustion")
            double exhaustionShare,

            @Figure(kind = RATIO, label = "Share reported in the layer")
            double shareReported) {}

    @Override
    public String name() {
        return "layer-pinto-gogol";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(LayerStudy layer) {
        return Outcome.of(layer.projection(
                origin -> row(layer, origin).flatMap(row -> ultimate(layer, row).map(answered -> row)),
                row -> ultimate(layer, row).orThrow().restingOn(ExcessLossFactors.notes(layer)),
                rows -> new Steps(
                        rows,
                        Stream.of(Curve.EXCESS_OF_ATTACHMENT, Curve.EXCESS_OF_EXHAUSTION)
                                        .anyMatch(curve ->
                                                layer.layer().supplied(curve).isEmpty())
                                ? layer.excessPatterns().intervals()
                                : List.of())));
    }

    private static Outcome<Ultimate> ultimate(LayerStudy layer, Row row) {
        return layer.ultimate(Measure.REPORTED, row.origin, row.reported, row.shareReported);
    }

    private static Outcome<Row> row(LayerStudy layer, Origin origin) {
        return layer.study().snapshot().losses(Basis.REPORTED, origin).flatMap(losses -> row(layer, origin, losses));
    }

    private static Outcome<Row> row(LayerStudy layer, Origin origin, Series losses) {
        return ExcessLossFactors.atEnds(layer, origin)
                .flatMap(factors -> sharesAtEnds(layer, origin, origin.ageAt(losses.latestMonth()))
                        .flatMap(shares -> weigh(origin, losses.latest(), factors, shares)));
    }

    private static Outcome<Row> weigh(Origin origin, double reported, List<Double> factors, List<Double> shares) {
        double share =
                (factors.get(0) * shares.get(0) - factors.get(1) * shares.get(1)) / (factors.get(0) - factors.get(1));
        return share > 0 && Double.isFinite(share)
                ? Outcome.of(
                        new Row(origin, reported, factors.get(0), shares.get(0), factors.get(1), shares.get(1), share))
                : Outcome.declined("The factors and patterns leave no reported share in the layer.");
    }

    private static Outcome<List<Double>> sharesAtEnds(LayerStudy layer, Origin origin, int age) {
        LayerAssumptions.Terms terms = layer.cover().terms(origin);
        return share(layer, origin, Curve.EXCESS_OF_ATTACHMENT, terms.attachment(), age)
                .flatMap(bottom -> share(layer, origin, Curve.EXCESS_OF_EXHAUSTION, terms.exhaustion(), age)
                        .map(top -> List.of(bottom, top)));
    }

    private static Outcome<Double> share(LayerStudy layer, Origin origin, Curve curve, double retention, int age) {
        return layer.layer().supplied(curve).isEmpty()
                ? layer.excessPatterns().share(retention / layer.cover().level(origin), age)
                : layer.emerged(Measure.REPORTED, curve, origin).map(LayerStudy.Emerged::share);
    }
}
