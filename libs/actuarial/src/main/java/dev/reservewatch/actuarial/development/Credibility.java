package dev.reservewatch.actuarial.development;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.CredibilityAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/**
 * Blends a segment's factors with a benchmark's, after Gisler and Wüthrich, "Credibility for the Chain Ladder Reserving
 * Method". The segment's own factor has the weight W / (W + σ² / τ²), where W is the losses behind it, σ² the variance of
 * its link ratios, and τ how far true factors differ between books. W and σ² are both in money, so the weight is not.
 */
public final class Credibility {

    /** A few ratios measure a variance poorly, so what is usual counts as this many more. */
    private static final double AS_RATIOS = 2;

    /** A segment whose factors are typically this many standard deviations away is not one of the benchmark's kind. */
    private static final double UNLIKE = 2;

    private static final int LEAST_AGES_TO_DIFFER = 3;

    /** One age's evidence. {@code usual} is the σ² that the benchmark expects of a book of this size. */
    private record Evidence(int index, double own, Scatter scatter, double benchmark, double spread, double usual) {}

    private final BenchmarkPattern pattern;
    private final CredibilityAssumptions fixed;
    private final AgeGrid grid;
    private final List<Evidence> ages = new ArrayList<>();
    private final SortedMap<Integer, Blend> blends = new TreeMap<>();
    private final double noisiness;
    private final double unlikeness;
    private final List<Note> notes;

    Credibility(
            BenchmarkPattern pattern,
            Triangle triangle,
            AgeGrid grid,
            List<LinkColumn> columns,
            BasisAssumptions assumptions) {
        this.pattern = pattern;
        this.fixed = assumptions.credibility();
        this.grid = grid;
        double size = usualUltimate(triangle, pattern::share);
        for (int i = 0; i < columns.size() && grid.age(i) < pattern.lastAge(); i++) {
            measure(i, columns.get(i), assumptions.development(), size);
        }
        this.noisiness = noisiness();
        this.unlikeness = unlikeness();
        ages.forEach(age -> blends.put(age.index, blend(age)));
        this.notes = describe();
    }

    /** The ultimate of an average origin that has losses, if they develop by those shares. It is NaN if none has. */
    public static double usualUltimate(Triangle triangle, IntToDoubleFunction shareAtAge) {
        double losses = 0;
        double shares = 0;
        for (Origin origin : triangle.origins()) {
            Series row = triangle.row(origin);
            if (row.latest() > 0) {
                losses += row.latest();
                shares += shareAtAge.applyAsDouble(origin.ageAt(row.latestMonth()));
            }
        }
        return losses / shares;
    }

    /** A factor that the actuary gives, or takes from the curve, is not blended. */
    private void measure(int index, LinkColumn column, DevelopmentAssumptions assumptions, double size) {
        FactorChoice choice = assumptions.choiceAt(column.age());
        double benchmark = pattern.factor(column.age(), grid.step());
        if ((choice == null || choice instanceof FactorChoice.Averaged)
                && benchmark > 0
                && Double.isFinite(benchmark)) {
            FactorChoice.Averaged rule = assumptions.averagingAt(column.age());
            ages.add(new Evidence(
                    index,
                    column.average(rule, assumptions.exclude()).orElse(Double.NaN),
                    Scatter.of(column.used(rule, assumptions.exclude())),
                    benchmark,
                    pattern.spread(column.age(), grid.step()),
                    pattern.variance(column.age(), grid.step()) * size));
        }
    }

    /** The segment's variances over the usual ones, from all its ages together. */
    private double noisiness() {
        double squares = AS_RATIOS;
        double freedom = AS_RATIOS;
        for (Evidence age : ages) {
            squares += age.scatter.freedom() == 0 ? 0 : age.scatter.squares() / age.usual;
            freedom += age.scatter.freedom();
        }
        return squares / freedom;
    }

    /** Of the segment's own factor: σ² / W. */
    private double error(Evidence age) {
        Scatter scatter = age.scatter;
        return (scatter.squares() + AS_RATIOS * noisiness * age.usual)
                / (scatter.freedom() + AS_RATIOS)
                / scatter.volume();
    }

    private boolean isUsable(Evidence age) {
        return age.own > 0 && age.scatter.volume() > 0 && Double.isFinite(error(age));
    }

    /** The median number of standard deviations between the two factors. Ratios that a book lacks say nothing. */
    private double unlikeness() {
        List<Double> distances = ages.stream()
                .filter(age -> isUsable(age) && age.scatter.freedom() > 0)
                .map(age -> Math.abs(age.own - age.benchmark) / Math.sqrt(age.spread * age.spread + error(age)))
                .toList();
        return distances.size() < LEAST_AGES_TO_DIFFER ? 0 : Numbers.median(distances);
    }

    private Blend blend(Evidence age) {
        if (!isUsable(age)) {
            return new Blend(Numbers.orNull(age.own), age.benchmark, 0);
        }
        double spread = age.spread * widening();
        double weight =
                requireNonNullElse(fixed.at(grid.age(age.index)), spread * spread / (spread * spread + error(age)));
        return new Blend(age.own, age.benchmark, weight);
    }

    /** Past the limit, the spread grows steeply, so that a wrong benchmark soon counts for little. */
    private double widening() {
        return Math.max(1, StrictMath.pow(unlikeness / UNLIKE, 4));
    }

    private List<Note> describe() {
        List<Note> said = new ArrayList<>();
        String title = pattern.benchmark().title();
        DoubleSummaryStatistics borrowed = blends.values().stream()
                .mapToDouble(blend -> 1 - blend.weight())
                .summaryStatistics();
        if (borrowed.getCount() > 0 && borrowed.getMin() == 1) {
            said.add(Note.guess("The factors are those of " + title + "."));
        } else if (borrowed.getMax() > 0) {
            String least = Numbers.percent(borrowed.getMin());
            String most = Numbers.percent(borrowed.getMax());
            said.add(Note.remark("The factors are blended with " + title + ", which has a weight of "
                    + (least.equals(most) ? most : least + " to " + most) + "."));
        }
        if (unlikeness > UNLIKE) {
            said.add(Note.remark(
                    "The segment's own factors lie far from those of " + title + ", which may not suit it."));
        }
        List<String> unused = fixed.weights().keySet().stream()
                .filter(age -> !grid.contains(age)
                        || ages.stream().noneMatch(own -> own.index == grid.index(age) && isUsable(own)))
                .map(String::valueOf)
                .toList();
        if (!unused.isEmpty()) {
            said.add(Note.remark("The weights fixed for " + String.join(", ", unused)
                    + " months are not used: no factor of the segment's own is blended there."));
        }
        return List.copyOf(said);
    }

    public BenchmarkPattern pattern() {
        return pattern;
    }

    public CredibilityAssumptions fixed() {
        return fixed;
    }

    /** Of the factor at that index of the grid, if it is blended. */
    public Optional<Blend> at(int index) {
        return Optional.ofNullable(blends.get(index));
    }

    List<Note> notes() {
        return notes;
    }

    /** The age by which every blended factor is past. */
    int notedUntil() {
        return blends.isEmpty() ? 0 : grid.age(blends.lastKey()) + grid.step();
    }
}
