package dev.reservewatch.actuarial.layer;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.ElfAssumptions;
import dev.reservewatch.actuarial.method.ExpectedLosses;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.OptionalDouble;

/** A base estimate, times the share of it that the excess loss factors put in the layer. */
public record ElfMethod() implements LayerMethod {
    /** The working, by origin. */
    public record Steps(ElfAssumptions.Base base, boolean factorsSupplied, List<Row> origins) implements Working {}

    /**
     * One origin's working.
     *
     * @param baseFactor the share of ground-up losses that the base stands for
     */
    public record Row(
            Origin origin,
            @Figure(kind = AMOUNT, label = "Base ultimate") double baseUltimate,

            @Figure(kind = FACTOR, label = "ELF of the base")
            double baseFactor,

            @Figure(kind = FACTOR, label = "ELF at attachment")
            double attachmentFactor,

            @Figure(kind = FACTOR, label = "ELF at exhaustion")
            double exhaustionFactor) {
        double ultimate() {
            return baseUltimate * (attachmentFactor - exhaustionFactor) / baseFactor;
        }
    }

    @Override
    public String name() {
        return "layer-elf";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(LayerStudy layer) {
        ElfAssumptions elf = layer.layer().elf();
        ElfAssumptions.Base base = elf.base() != null
                ? elf.base()
                : layer.has(Measure.GROUND_UP)
                        ? ElfAssumptions.Base.GROUND_UP
                        : layer.has(Measure.ABOVE_DATA_LIMIT)
                                ? ElfAssumptions.Base.ABOVE_DATA_LIMIT
                                : ElfAssumptions.Base.PREMIUM;
        return Outcome.of(layer.projection(
                origin -> row(layer, origin, base),
                row -> ultimate(layer, row, base),
                rows -> new Steps(base, elf.areSupplied(), rows)));
    }

    private static Outcome<Row> row(LayerStudy layer, Origin origin, ElfAssumptions.Base base) {

        boolean whole = base == ElfAssumptions.Base.GROUND_UP || base == ElfAssumptions.Base.PREMIUM;
        Outcome<Double> baseFactor = whole
                ? Outcome.of(1.0)
                : ExcessLossFactors.at(
                        layer,
                        origin,
                        layer.claims().areListed()
                                ? layer.cover().dataLimit(origin)
                                : layer.layer().dataLimit());
        return baseEstimate(layer, origin, base)
                .flatMap(estimate -> baseFactor.flatMap(share -> row(layer, origin, estimate.amount(), share)));
    }

    private static Outcome<Row> row(LayerStudy layer, Origin origin, double baseUltimate, double baseFactor) {
        if (baseFactor <= 0) {
            return Outcome.declined("No losses lie above the data limit.");
        }
        return ExcessLossFactors.atEnds(layer, origin)
                .map(ends -> new Row(origin, baseUltimate, baseFactor, ends.get(0), ends.get(1)));
    }

    private static Ultimate ultimate(LayerStudy layer, Row row, ElfAssumptions.Base base) {
        return Ultimate.of(row.ultimate())
                .builtOn(baseEstimate(layer, row.origin, base).orThrow())
                .restingOn(ExcessLossFactors.notes(layer));
    }

    private static Outcome<Ultimate> baseEstimate(LayerStudy layer, Origin origin, ElfAssumptions.Base base) {
        return base == ElfAssumptions.Base.PREMIUM
                ? onPremium(layer, origin)
                : layer.develop(Measure.valueOf(base.name()), origin).map(LayerStudy.Developed::estimate);
    }

    /** Supplied factors are then shares of premium. Derived ones are shares of losses, so the book's ground-up loss ratio converts them. */
    private static Outcome<Ultimate> onPremium(LayerStudy layer, Origin origin) {
        OptionalDouble premium = layer.study().premiums().of(origin);
        if (premium.isEmpty()) {
            return Outcome.declined("There is no premium, and no ground-up or large losses to use instead.");
        }
        if (layer.layer().elf().areSupplied()) {
            return Outcome.of(Ultimate.of(premium.getAsDouble())
                    .noting(layer.study().premiums().notes(origin)));
        }
        return ExpectedLosses.of(layer.study().view(Measure.GROUND_UP, layer.averagingOnly()), Basis.REPORTED)
                .flatMap(expected -> expected.of(origin));
    }
}
