package dev.reservewatch.actuarial.assumptions;

import dev.reservewatch.actuarial.triangle.Basis;
import java.util.List;
import java.util.Locale;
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
 * @param reservingClass the line of business, which documents call {@code class}
 * @param methods by name, to be run beside the default ones
 * @param ratioTo the segment to whose losses the balance develops this one as a ratio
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
        Rules rules,
        @Nullable String reservingClass,
        RangeAssumptions range,
        List<String> methods,
        OnLevelAssumptions onLevel,
        BerquistShermanAssumptions berquistSherman,
        ClaimCountAssumptions claimCounts,
        View view,
        Component component,
        SumAssumptions sum,
        @Nullable String ratioTo,
        ReinsuranceAssumptions reinsurance,
        UnallocatedAssumptions unallocated,
        DiscountAssumptions discount,
        MarginAssumptions margin) {

    /** The key of the reserving class, and its name among the {@link #labels}. */
    public static final String CLASS = "class";

    /** The labels that say what a segment is, where it is not simply gross losses. */
    public static final String VIEW = "view";

    public static final String COMPONENT = "component";
    public static final String SUM = "sum";
    public static final String SUM_OF_OTHERS = "sum of others";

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
        Checks.label(CLASS, reservingClass);
        Checks.label("currency", currency);
        Checks.between("units", units, 1, 1e9);
        methods = List.copyOf(methods);
        if (ratioTo != null && component == Component.LOSS) {
            throw new IllegalArgumentException("ratioTo is for a component of alae or recoveries");
        }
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
                Rules.DEFAULT,
                null,
                RangeAssumptions.DEFAULT,
                List.of(),
                OnLevelAssumptions.DEFAULT,
                BerquistShermanAssumptions.DEFAULT,
                ClaimCountAssumptions.DEFAULT,
                View.GROSS,
                Component.LOSS,
                SumAssumptions.NONE,
                null,
                ReinsuranceAssumptions.NONE,
                UnallocatedAssumptions.NONE,
                DiscountAssumptions.NONE,
                MarginAssumptions.NONE);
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

    /** The tags, with the class and what the segment is as some more. */
    public SortedMap<String, String> labels() {
        SortedMap<String, String> labels = new TreeMap<>(tags);
        if (reservingClass != null) {
            labels.put(CLASS, reservingClass);
        }
        if (view != View.GROSS) {
            labels.put(VIEW, view.name().toLowerCase(Locale.ROOT));
        }
        if (component != Component.LOSS) {
            labels.put(COMPONENT, component.name().toLowerCase(Locale.ROOT));
        }
        if (!sum.of().isEmpty()) {
            labels.put(SUM, SUM_OF_OTHERS);
        }
        return labels;
    }

    public Assumptions with(Basis basis, BasisAssumptions other) {
        return with(
                basis == Basis.PAID ? other : paid,
                basis == Basis.REPORTED ? other : reported,
                premiumBasis,
                rules,
                range,
                selected);
    }

    /** On both bases, with any weights that are fixed. */
    public Assumptions withBenchmark(Benchmark benchmark) {
        return with(
                paid.withBenchmark(benchmark, paid.credibility()),
                reported.withBenchmark(benchmark, reported.credibility()),
                premiumBasis,
                rules,
                range,
                selected);
    }

    public Assumptions withPremiumBasis(PremiumBasis other) {
        return with(paid, reported, other, rules, range, selected);
    }

    public Assumptions withRules(Rules other) {
        return with(paid, reported, premiumBasis, other, range, selected);
    }

    public Assumptions withRange(RangeAssumptions other) {
        return with(paid, reported, premiumBasis, rules, other, selected);
    }

    public Assumptions withSelected(SelectedAssumptions other) {
        return with(paid, reported, premiumBasis, rules, range, other);
    }

    private Assumptions with(
            BasisAssumptions onPaid,
            BasisAssumptions onReported,
            PremiumBasis premium,
            Rules inForce,
            RangeAssumptions widths,
            SelectedAssumptions selection) {
        return new Assumptions(
                onPaid,
                onReported,
                relativeUnpaid,
                selection,
                layer,
                layers,
                alerts,
                tags,
                currency,
                units,
                premium,
                seed,
                inForce,
                reservingClass,
                widths,
                methods,
                onLevel,
                berquistSherman,
                claimCounts,
                view,
                component,
                sum,
                ratioTo,
                reinsurance,
                unallocated,
                discount,
                margin);
    }
}
