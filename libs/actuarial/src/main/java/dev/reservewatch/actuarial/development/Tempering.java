package dev.reservewatch.actuarial.development;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one tiny or odd origin from multiplying a whole book, by two rules. Development is measured as the logarithm of
 * a factor.
 *
 * <ol>
 *   <li>Thin ratios count for little. The rest of the weight goes to half of the development of the year before.
 *   <li>Development does not start again: it is at most twice the most of the two years before, or 2% a year.
 * </ol>
 */
final class Tempering {
    /** Ratios count in full once the losses behind them are this share of an average year's origins at that age. */
    private static final double FULL_SHARE = 0.2;

    /** What stands in for thin ratios is a guess, so it is kept modest. */
    private static final double MOST_LEANED_ON_A_YEAR = 0.15;

    /** A factor of zero or less has no logarithm. */
    private static final double LEAST_FACTOR = 0.01;

    private static final double MOST_GROWTH = 2;
    private static final double ALWAYS_ALLOWED_A_YEAR = 0.02;

    /** A smaller change would not show in a note's three places. */
    private static final double UNSEEN = 0.002;

    private static final int MOST_NAMED = 3;

    private final AgeGrid grid;
    private final int perYear;
    private final int originsPerYear;
    private final List<OptionalDouble> factors = new ArrayList<>();
    private final List<String> thin = new ArrayList<>();
    private final List<String> held = new ArrayList<>();
    private final BitSet mostlyLeanedOn = new BitSet();
    private int notedUntil;

    Tempering(
            Triangle triangle,
            AgeGrid grid,
            List<LinkColumn> columns,
            List<OptionalDouble> averages,
            DevelopmentAssumptions assumptions,
            @Nullable Credibility credibility) {
        this.grid = grid;
        this.perYear = 12 / grid.spacing();
        this.originsPerYear = 12 / triangle.origins().get(0).months();
        double[] amounts = new double[triangle.origins().size()];
        Arrays.fill(amounts, Double.NaN);
        for (int i = 0; i < columns.size(); i++) {
            double usual = advance(triangle, amounts, i);
            LinkColumn column = columns.get(i);
            Optional<Blend> blend = credibility == null ? Optional.empty() : credibility.at(i);
            if (blend.isPresent()) {
                // Credibility has already weighed how thin its ratios are.
                factors.add(OptionalDouble.of(blend.get().result()));
            } else if (assumptions.choiceAt(column.age()) != null
                    || column.links().isEmpty()) {
                factors.add(averages.get(i));
            } else {
                factors.add(temper(i, averages.get(i), volume(column, assumptions) / usual));
            }
        }
    }

    List<OptionalDouble> factors() {
        return factors;
    }

    boolean isThin(int index) {
        return mostlyLeanedOn.get(index);
    }

    /** The age by which every factor that has a note is past. */
    int notedUntil() {
        return notedUntil;
    }

    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (!thin.isEmpty()) {
            notes.add(Note.fallback("Link ratios from tiny origins are given little weight: " + list(thin) + "."));
        }
        if (!held.isEmpty()) {
            notes.add(
                    Note.cap("Development that breaks with the two years before it is held back: " + list(held) + "."));
        }
        return notes;
    }

    /** Brings each origin to that column's age, as stated or else as projected, and gives an average year's losses there. */
    private double advance(Triangle triangle, double[] amounts, int index) {
        double sum = 0;
        int count = 0;
        for (int row = 0; row < amounts.length; row++) {
            OptionalDouble stated = triangle.atAge(triangle.origins().get(row), grid.age(index));
            amounts[row] = stated.isPresent()
                    ? stated.getAsDouble()
                    : index == 0 ? Double.NaN : amounts[row] * StrictMath.exp(development(index - 1) / grid.stride());
            if (amounts[row] > 0) {
                sum += amounts[row];
                count++;
            }
        }
        return sum / count * Math.min(originsPerYear, count);
    }

    private static double volume(LinkColumn column, DevelopmentAssumptions assumptions) {
        return column.used(assumptions.averaging(), assumptions.exclude()).stream()
                .mapToDouble(Link::from)
                .sum();
    }

    private OptionalDouble temper(int index, OptionalDouble average, double share) {
        boolean firstYear = index < perYear;
        boolean follows = index > 0 && factors.get(index - 1).isPresent();
        if (Double.isNaN(share) && !follows) {
            // No origin has had losses this early.
            return average;
        }
        double weight = average.isPresent() && share > 0 ? Math.min(1, share * share / (FULL_SHARE * FULL_SHARE)) : 0;
        mostlyLeanedOn.set(index, weight < 0.5);
        double own = StrictMath.log(Math.max(LEAST_FACTOR, average.orElse(1)));
        double weighed = weight * own + (1 - weight) * leanedOn(index);
        // The first year has nothing before it to be held to.
        double most = firstYear || !follows ? Double.POSITIVE_INFINITY : mostDevelopment(index);
        double development = Math.max(-most, Math.min(most, weighed));
        double factor = development == own && average.isPresent()
                ? Math.max(LEAST_FACTOR, average.getAsDouble())
                : StrictMath.exp(development);
        if (Math.abs(factor - average.orElse(1)) >= UNSEEN || (average.isEmpty() && thin.isEmpty())) {
            (weight < 1 ? thin : held)
                    .add("the factor from " + grid.age(index) + " months is " + Numbers.rounded(factor, 3)
                            + (average.isPresent() ? " and not " + Numbers.rounded(average.getAsDouble(), 3) : ""));
            notedUntil = grid.age(index) + grid.step();
        }
        return OptionalDouble.of(factor);
    }

    private double leanedOn(int index) {
        double before = IntStream.range(Math.max(0, index - perYear), index)
                .mapToDouble(this::development)
                .average()
                .orElse(0);
        double most = MOST_LEANED_ON_A_YEAR * grid.step() / 12;
        return Math.max(-most, Math.min(most, before / 2));
    }

    private double mostDevelopment(int index) {
        double largest = IntStream.range(Math.max(0, index - 2 * perYear), index)
                .mapToDouble(i -> Math.abs(development(i)))
                .max()
                .orElseThrow();
        return Math.max(ALWAYS_ALLOWED_A_YEAR * grid.step() / 12, MOST_GROWTH * largest);
    }

    private double development(int index) {
        double factor = factors.get(index).orElse(1);
        return factor > 0 ? StrictMath.log(factor) : 0;
    }

    private static String list(List<String> changes) {
        return changes.size() <= MOST_NAMED
                ? String.join(", ", changes)
                : String.join(", ", changes.subList(0, MOST_NAMED)) + ", and so for " + (changes.size() - MOST_NAMED)
                        + " more";
    }
}
