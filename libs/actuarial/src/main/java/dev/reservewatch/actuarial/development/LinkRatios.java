package dev.reservewatch.actuarial.development;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.Exclusion;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** A triangle's links at each grid age that a factor can start from, with their averages under the general rule. */
public final class LinkRatios {
    private final AgeGrid grid;
    private final int originMonths;
    private final FactorChoice.Averaged rule;
    private final List<Exclusion> exclusions;
    private final List<LinkColumn> columns;
    private final List<OptionalDouble> averages;
    private final @Nullable Credibility credibility;
    private final @Nullable Tempering tempering;

    private LinkRatios(Triangle triangle, BasisAssumptions onBasis, Optional<BenchmarkPattern> benchmark) {
        DevelopmentAssumptions assumptions = onBasis.development();
        SortedMap<Integer, FactorChoice> choices = assumptions.factors();
        this.grid = AgeGrid.of(triangle, assumptions.step(), choices.isEmpty() ? null : choices.firstKey());
        this.originMonths = triangle.origins().get(0).months();
        int lastAge = 0;
        for (Origin origin : triangle.origins()) {
            lastAge = Math.max(lastAge, origin.ageAt(triangle.row(origin).latestMonth()));
        }
        // A supplied pattern may run further than the data does.
        for (Map.Entry<Integer, FactorChoice> choice : choices.entrySet()) {
            if (!(choice.getValue() instanceof FactorChoice.Averaged)) {
                lastAge = Math.max(lastAge, choice.getKey() + grid.step());
            }
        }
        if (!assumptions.toUltimate().isEmpty()) {
            lastAge = assumptions.toUltimate().lastKey();
        }
        this.rule = assumptions.averaging();
        this.exclusions = assumptions.exclude();
        this.columns = List.copyOf(LinkColumn.of(triangle, grid, lastAge));
        this.credibility = benchmark
                .map(pattern -> new Credibility(pattern, triangle, grid, columns, onBasis))
                .orElse(null);
        List<OptionalDouble> plain = new ArrayList<>(columns.size());
        for (LinkColumn column : columns) {
            plain.add(column.average(rule, exclusions));
        }
        this.tempering =
                assumptions.tempered() ? new Tempering(triangle, grid, columns, plain, assumptions, credibility) : null;
        this.averages = tempering == null ? plain : tempering.factors();
    }

    /** The triangle has at least one origin. */
    public static LinkRatios of(Triangle triangle, DevelopmentAssumptions assumptions) {
        return of(triangle, BasisAssumptions.DEFAULT.withDevelopment(assumptions), Optional.empty());
    }

    public static LinkRatios of(Triangle triangle, BasisAssumptions assumptions, Optional<BenchmarkPattern> benchmark) {
        return new LinkRatios(triangle, assumptions, benchmark);
    }

    public AgeGrid grid() {
        return grid;
    }

    public int originMonths() {
        return originMonths;
    }

    /** One for each grid age, from the first. */
    public List<LinkColumn> columns() {
        return columns;
    }

    public boolean isTempered() {
        return tempering != null;
    }

    /** Whether the factor that covers an age was tempered for resting mostly on nothing. */
    public boolean isThinAt(int age) {
        return tempering != null && tempering.isThin(Math.max(0, grid.index(age)));
    }

    public Optional<Credibility> credibility() {
        return Optional.ofNullable(credibility);
    }

    /** Of the factor at that index, if a benchmark has a part in it. */
    public Optional<Blend> blend(int index) {
        return credibility == null ? Optional.empty() : credibility.at(index);
    }

    /** On averages that were blended or tempered. */
    List<Note> notes() {
        return Notes.union(
                credibility == null ? List.of() : credibility.notes(),
                tempering == null ? List.of() : tempering.notes());
    }

    int notedUntil() {
        return Math.max(
                credibility == null ? 0 : credibility.notedUntil(), tempering == null ? 0 : tempering.notedUntil());
    }

    /** Whether the assumptions leave out that origin's ratio from that age. */
    public boolean excludes(Origin origin, int age) {
        for (Exclusion exclusion : exclusions) {
            if (exclusion.matches(origin, age, grid.step())) {
                return true;
            }
        }
        return false;
    }

    /** The segment's own, before any benchmark. */
    public OptionalDouble average(int index) {
        return blend(index).isPresent() ? columns.get(index).average(rule, exclusions) : averages.get(index);
    }

    /** The average, blended with the benchmark if there is one. */
    OptionalDouble estimate(int index) {
        return blend(index).map(blend -> OptionalDouble.of(blend.result())).orElse(averages.get(index));
    }

    /** Under any rule. It is worked out again only if that is not the general one. */
    public OptionalDouble average(int index, FactorChoice.Averaged by, List<Exclusion> excluding) {
        return by.equals(rule) && excluding.equals(exclusions)
                ? average(index)
                : columns.get(index).average(by, excluding);
    }
}
