package dev.reservewatch.actuarial.layer;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.ElfAssumptions;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The share of an origin's losses that lies above a retention: as supplied, or else from the claims of all origins. */
final class ExcessLossFactors {
    private ExcessLossFactors() {}

    static Outcome<Double> at(LayerStudy layer, Origin origin, double retention) {
        ElfAssumptions elf = layer.layer().elf();
        return elf.areSupplied()
                ? lookUp(new TreeMap<>(elf.byOrigin().getOrDefault(origin, elf.factors())), retention)
                : derive(layer, retention / layer.cover().level(origin));
    }

    /** At the attachment, and then at the exhaustion point. */
    static Outcome<List<Double>> atEnds(LayerStudy layer, Origin origin) {
        LayerAssumptions.Terms terms = layer.cover().terms(origin);
        return Outcome.all(List.of(terms.attachment(), terms.exhaustion()), end -> at(layer, origin, end));
    }

    /** Derived factors rest on the ground-up ultimates of all origins, of which the newest passes every noted factor. */
    static List<Note> notes(LayerStudy layer) {
        List<Origin> origins = layer.study().snapshot().origins();
        return layer.layer().elf().areSupplied()
                ? List.of()
                : layer.emerged(Measure.GROUND_UP, origins.get(origins.size() - 1))
                        .map(LayerStudy.Emerged::notes)
                        .optional()
                        .orElse(List.of());
    }

    /** Between two retentions, a factor follows a power curve, as it does under a Pareto. It is never extrapolated. */
    private static Outcome<Double> lookUp(NavigableMap<Double, Double> table, double retention) {
        Map.Entry<Double, Double> below = table.floorEntry(retention);
        Map.Entry<Double, Double> above = table.ceilingEntry(retention);
        if (below == null || above == null) {
            return Outcome.declined(
                    "The excess loss factors do not reach a retention of " + Numbers.rounded(retention, 0) + ".");
        }
        if (below.equals(above) || below.getValue() == 0) {
            return Outcome.of(below.getValue());
        }
        double part = StrictMath.log(retention / below.getKey()) / StrictMath.log(above.getKey() / below.getKey());
        return Outcome.of(below.getValue() * StrictMath.pow(above.getValue() / below.getValue(), part));
    }

    /** What has been reported above the detrended retention, over the part of the ground-up ultimates that it should by now reflect. */
    private static Outcome<Double> derive(LayerStudy layer, double atAnchor) {
        if (!layer.claims().areListed()) {
            return Outcome.declined("It needs excess loss factors, or a claim listing from which to derive them.");
        }
        if (atAnchor < layer.layer().dataLimit() * (1 - 1e-9)) {
            return Outcome.declined("Its retention is under its trended data limit.");
        }
        List<Origin> origins = layer.study().snapshot().origins();
        double reported = origins.stream()
                .mapToDouble(origin -> layer.claims().excess(origin, atAnchor))
                .sum();
        return Outcome.all(origins, origin -> usedUp(layer, origin, atAnchor))
                .flatMap(usedUp -> Outcome.of(
                        Numbers.finite(reported / Numbers.sum(usedUp)), () -> "There are no ground-up losses."));
    }

    private static Outcome<Double> usedUp(LayerStudy layer, Origin origin, double atAnchor) {
        return layer.develop(Measure.GROUND_UP, origin)
                .flatMap(whole -> layer.excessPatterns()
                        .share(atAnchor, whole.emerged().age())
                        .map(share -> share * whole.ultimate()));
    }
}
