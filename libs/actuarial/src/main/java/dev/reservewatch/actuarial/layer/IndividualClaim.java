package dev.reservewatch.actuarial.layer;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.Comparator;
import java.util.List;

/** Each known claim developed by the same factor and cut to the layer, plus the claims that are still to reach it. */
public record IndividualClaim() implements LayerMethod {
    private static final int CLAIMS_SHOWN = 200;

    /**
     * The working.
     *
     * @param largestClaims the 200 largest at ultimate
     */
    public record Steps(List<Row> origins, List<Projected> largestClaims) implements Working {}

    /** One known claim. */
    public record Projected(
            String code,
            Origin origin,
            @Figure(kind = AMOUNT, label = "Reported") double reported,
            @Figure(kind = AMOUNT, label = "Ultimate") double ultimate,
            @Figure(kind = AMOUNT, label = "In the layer") double inLayer) {}

    /**
     * One origin's working.
     *
     * @param knownLoss the known claims' cost in the layer at ultimate
     * @param developmentOnKnown that cost less what they have reported in the layer
     */
    public record Row(
            Origin origin,

            @Figure(kind = FACTOR, label = "Factor to ultimate")
            double factor,

            @Figure(kind = AMOUNT, label = "Known claims in the layer")
            double knownLoss,

            @Figure(kind = AMOUNT, label = "Development on known claims")
            double developmentOnKnown,

            @Figure(kind = COUNT, label = "Known claims") long knownCount,

            @Figure(kind = COUNT, label = "Unreported claims")
            double unreportedCount,

            @Figure(kind = AMOUNT, label = "Unreported losses")
            double unreportedLoss) {
        /** The claims still to come are those expected less those projected, and never fewer than none. */
        public static Row of(
                Origin origin,
                double factor,
                double knownLoss,
                double reported,
                long knownCount,
                double expectedCount,
                double severity) {
            double unreported = Math.max(0, expectedCount - knownCount);
            return new Row(
                    origin, factor, knownLoss, knownLoss - reported, knownCount, unreported, unreported * severity);
        }

        public double ultimate() {
            return knownLoss + unreportedLoss;
        }
    }

    @Override
    public String name() {
        return "layer-individual-claim";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(LayerStudy layer) {
        if (!layer.claims().areListed()) {
            return Outcome.declined("It needs a listing with claims over the data limit.");
        }
        return Outcome.of(layer.projection(
                origin -> row(layer, origin),
                row -> layer.builtOnClaims(Ultimate.of(row.ultimate()), row.origin),
                rows -> new Steps(
                        rows,
                        rows.stream()
                                .flatMap(row -> projected(layer, row.origin, row.factor).stream())
                                .sorted(Comparator.comparingDouble(Projected::ultimate)
                                        .reversed())
                                .limit(CLAIMS_SHOWN)
                                .toList())));
    }

    private static Outcome<Row> row(LayerStudy layer, Origin origin) {
        return layer.claims().factor(origin).flatMap(factor -> {
            List<Projected> claims = projected(layer, origin, factor);
            LayerAssumptions.Terms terms = layer.cover().terms(origin);
            double known = claims.stream().mapToDouble(Projected::inLayer).sum();
            double reported = claims.stream()
                    .mapToDouble(claim -> terms.of(claim.reported))
                    .sum();
            long count = claims.stream().filter(claim -> claim.inLayer > 0).count();
            return !layer.layer().unreportedClaims()
                    ? Outcome.of(Row.of(origin, factor, known, reported, count, 0, 0))
                    : layer.severity()
                            .expected(origin)
                            .map(expected -> Row.of(
                                    origin,
                                    factor,
                                    known,
                                    reported,
                                    count,
                                    expected.countInLayer(),
                                    expected.severity()));
        });
    }

    private static List<Projected> projected(LayerStudy layer, Origin origin, double factor) {
        LayerAssumptions.Terms terms = layer.cover().terms(origin);
        return layer.claims().latest(origin).stream()
                .map(claim -> new Projected(
                        claim.code(),
                        origin,
                        claim.reported(),
                        claim.reported() * factor,
                        terms.of(claim.reported() * factor)))
                .toList();
    }
}
