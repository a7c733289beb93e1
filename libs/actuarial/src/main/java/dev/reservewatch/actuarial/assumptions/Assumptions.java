package dev.reservewatch.actuarial.assumptions;

import dev.reservewatch.actuarial.triangle.Basis;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Every choice that a run depends on.
 *
 * @param layer the terms, if this segment is itself a layer
 * @param layers by name, to be built from this segment's claims as segments of their own
 * @param tags by which segments are rolled up
 * @param units what one unit of the amounts is worth, such as 1000
 * @param seed of every random draw
 * @param rules those of today's engine, unless earlier ones are asked for
 */
public record Assumptions(
        BasisAssumptions paid,
        BasisAssumptions reported,
        RelativeUnpaidAssumptions relativeUnpaid,
        SelectedAssumptions selected,
        @Nullable LayerAssumptions layer,
        SortedMap<String, LayerAssumptions> layers,
        AlertAssumptions alerts,
        SortedMap<String, String> tags,
        @Nullable String currency,
        int units,
        PremiumBasis premiumBasis,
        long seed,
        Rules rules) {
    public static final Assumptions DEFAULT = of(BasisAssumptions.DEFAULT);

    public Assumptions {
        layers = Checks.sorted(layers);
        Checks.between("the number of layers", layers.size(), 0, 20);
        for (String name : layers.keySet()) {
            Checks.label("a layer's name", name);
            if (!name.equals(name.strip()) || name.contains("::")) {
                throw new IllegalArgumentException("a layer's name has no :: in it and no space around it");
            }
        }
        tags = Checks.sorted(tags);
        Checks.between("the number of tags", tags.size(), 0, 20);
        tags.forEach((tag, value) -> {
            Checks.label("a tag", tag);
            Checks.label("a tag's value", value);
        });
        Checks.label("currency", currency);
        Checks.between("units", units, 1, 1e9);
    }

    /** Under today's rules. */
    public Assumptions(
            BasisAssumptions paid,
            BasisAssumptions reported,
            RelativeUnpaidAssumptions relativeUnpaid,
            SelectedAssumptions selected,
            @Nullable LayerAssumptions layer,
            SortedMap<String, LayerAssumptions> layers,
            AlertAssumptions alerts,
            SortedMap<String, String> tags,
            @Nullable String currency,
            int units,
            PremiumBasis premiumBasis,
            long seed) {
        this(
                paid,
                reported,
                relativeUnpaid,
                selected,
                layer,
                layers,
                alerts,
                tags,
                currency,
                units,
                premiumBasis,
                seed,
                Rules.DEFAULT);
    }

    /** The same choices on both bases. */
    public static Assumptions of(BasisAssumptions both) {
        return new Assumptions(
                both,
                both,
                RelativeUnpaidAssumptions.DEFAULT,
                SelectedAssumptions.DEFAULT,
                null,
                new TreeMap<>(),
                AlertAssumptions.DEFAULT,
                new TreeMap<>(),
                null,
                1,
                PremiumBasis.AUTO,
                1);
    }

    public BasisAssumptions on(Basis basis) {
        return basis == Basis.PAID ? paid : reported;
    }

    public Assumptions with(Basis basis, BasisAssumptions other) {
        return new Assumptions(
                basis == Basis.PAID ? other : paid,
                basis == Basis.REPORTED ? other : reported,
                relativeUnpaid,
                selected,
                layer,
                layers,
                alerts,
                tags,
                currency,
                units,
                premiumBasis,
                seed,
                rules);
    }

    public Assumptions withPremiumBasis(PremiumBasis other) {
        return new Assumptions(
                paid,
                reported,
                relativeUnpaid,
                selected,
                layer,
                layers,
                alerts,
                tags,
                currency,
                units,
                other,
                seed,
                rules);
    }

    public Assumptions withRules(Rules other) {
        return new Assumptions(
                paid,
                reported,
                relativeUnpaid,
                selected,
                layer,
                layers,
                alerts,
                tags,
                currency,
                units,
                premiumBasis,
                seed,
                other);
    }
}
