package dev.reservewatch.actuarial.layer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.assumptions.SeverityAssumptions;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The size of a layer's claims at ultimate, at each origin's prices and within the policy limits. */
final class SeverityModel {
    private final LayerStudy layer;
    private final SeverityAssumptions assumptions;
    private final Outcome<SizeOfLoss> distribution;

    SeverityModel(LayerStudy layer) {
        this.layer = layer;
        this.assumptions = layer.layer().severity();
        if (assumptions.q() != null) {
            this.distribution =
                    Outcome.of(new SizeOfLoss.Pareto(assumptions.q(), requireNonNullElse(assumptions.b(), 0.0)));
        } else if (assumptions.mu() != null) {
            this.distribution =
                    Outcome.of(new SizeOfLoss.Lognormal(assumptions.mu(), requireNonNull(assumptions.sigma())));
        } else {
            this.distribution = SeverityFit.of(
                            assumptions.distribution(), layer.claims().developedSamples())
                    .map(SeverityFit::parameters);
        }
    }

    /** At the anchor's prices. */
    Outcome<SizeOfLoss> distribution() {
        return distribution;
    }

    /** Every family's fit, for comparison. */
    List<SeverityFit> fits() {
        List<SeverityFit.Sample> samples = layer.claims().developedSamples();
        return Outcome.answers(List.of(SeverityAssumptions.Family.values()), family -> SeverityFit.of(family, samples));
    }

    /** The limits of the policies whose claims can be counted at all, with shares that add up to 1. */
    SortedMap<Double, Double> policyLimits(Origin origin) {
        SortedMap<Double, Double> limits = new TreeMap<>(
                assumptions.policyLimits().tailMap(Math.nextUp(layer.cover().countLimit(origin))));
        double total = Numbers.sum(limits.values());
        limits.replaceAll((limit, share) -> share / total);
        return assumptions.policyLimits().isEmpty()
                ? new TreeMap<>(Map.of(Double.POSITIVE_INFINITY, 1.0))
                : total > 0 ? limits : new TreeMap<>();
    }

    /** From the claims over the count limit to those in the layer. */
    Outcome<FrequencySeverity.Row> expected(Origin origin) {
        LayerAssumptions.Terms terms = layer.cover().terms(origin);
        double level = layer.cover().level(origin);
        double bottom = terms.attachment() / level;
        double counted = assumptions.detrendCountLimit() ? bottom : terms.attachment();
        if (counted < layer.layer().countLimit() * (1 - 1e-9)) {
            return Outcome.declined("Its attachment is under its trended count limit.");
        }
        return layer.develop(Measure.LARGE_COUNT, origin)
                .flatMap(count -> distribution.flatMap(size -> {
                    double reaching = 0;
                    double cost = 0;
                    for (Map.Entry<Double, Double> policy : policyLimits(origin)
                            .tailMap(Math.nextUp(terms.attachment()))
                            .entrySet()) {
                        reaching += policy.getValue();
                        cost += policy.getValue()
                                * level
                                * size.severity(bottom, Math.min(policy.getKey(), terms.exhaustion()) / level);
                    }
                    double inLayer = count.ultimate()
                            * reaching
                            * size.over(counted, layer.layer().countLimit());
                    return !Double.isFinite(inLayer + cost)
                            ? Outcome.declined("The severity gives no chance of reaching the layer.")
                            : Outcome.of(new FrequencySeverity.Row(
                                    origin,
                                    count.amount(),
                                    count.ultimate(),
                                    1 / level,
                                    inLayer,
                                    reaching == 0 ? 0 : cost / reaching));
                }));
    }
}
