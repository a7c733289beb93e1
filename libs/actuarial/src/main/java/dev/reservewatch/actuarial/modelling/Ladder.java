package dev.reservewatch.actuarial.modelling;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.development.LinkColumn;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Basis;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The steps by which a model takes an origin from one of the triangle's ages to the next. Between those ages, and after
 * the last that has a link ratio, the selected pattern stands in.
 */
public final class Ladder {
    private static final Note BETWEEN = Note.fallback(
            "The valuation lies between the triangle's ages, so the chain ladder's pattern divides the step that is under way.");

    /**
     * The way that is left to one origin.
     *
     * @param next the index of the first grid age that it has not passed
     * @param between whether it has yet to reach that age
     * @param steps the indices of the ages from which it then steps
     * @param endAge where those steps end, and the tail begins
     */
    public record Way(int age, int next, boolean between, List<Integer> steps, int endAge) {}

    private final Development development;
    private final AgeGrid grid;
    private final List<LinkColumn> columns;

    private Ladder(Development development) {
        this.development = development;
        this.grid = development.selection().grid();
        List<LinkColumn> all = development.selection().ratios().columns();
        int size = all.size();
        while (size > 0 && used(all.get(size - 1)).stream().noneMatch(Link::hasRatio)) {
            size--;
        }
        this.columns = all.subList(0, size);
    }

    private Ladder(Ladder whole, int size) {
        this.development = whole.development;
        this.grid = whole.grid;
        this.columns = whole.columns.subList(0, size);
    }

    public static Outcome<Ladder> of(Study study, Basis basis) {
        return study.development(basis)
                .map(Ladder::new)
                .flatMap(ladder -> ladder.columns.isEmpty()
                        ? Outcome.declined("The " + basis.label()
                                + " losses have no link ratio of their own to fit the method to.")
                        : Outcome.of(ladder));
    }

    /** With no more steps than the other has. */
    public Ladder within(Ladder other) {
        return new Ladder(this, Math.min(columns.size(), other.columns.size()));
    }

    public Development development() {
        return development;
    }

    public AgeGrid grid() {
        return grid;
    }

    /** One for each step, by the index of the age at which it starts. */
    public List<LinkColumn> columns() {
        return columns;
    }

    /** How many grid ages the steps start from or reach. */
    public int ages() {
        return columns.size() + grid.stride();
    }

    /** The links that the exclusions, the window and the rule on high and low leave. */
    public List<Link> used(LinkColumn column) {
        DevelopmentAssumptions assumptions = development.losses().assumptions();
        return column.used(assumptions.averagingAt(column.age()), assumptions.exclude());
    }

    public Way from(int age) {
        int next = grid.index(age - 1) + 1;
        if (next >= ages()) {
            return new Way(age, next, false, List.of(), age);
        }
        List<Integer> steps = IntStream.iterate(next, i -> i < columns.size(), i -> i + grid.stride())
                .boxed()
                .toList();
        return new Way(age, next, !grid.contains(age), steps, grid.age(next) + steps.size() * grid.step());
    }

    /** The losses that the pattern expects at the first grid age on the way. */
    public Outcome<Double> atNextAge(Way way, double losses) {
        DevelopmentPattern pattern = development.pattern();
        return !way.between || losses == 0
                ? Outcome.of(losses)
                : pattern.toUltimate(way.age)
                        .flatMap(now -> pattern.toUltimate(grid.age(way.next)).map(then -> losses * now / then));
    }

    /** The share that is still to come of the step under way. It is by time where the pattern does not say. */
    public double partLeft(Way way) {
        int to = grid.age(way.next);
        int from = Math.max(0, to - grid.step());
        double part = development.pattern().shareBetween(way.age, to).orElse(Double.NaN)
                / development.pattern().shareBetween(from, to).orElse(Double.NaN);
        return part >= 0 && part <= 1 ? part : (double) (to - way.age) / (to - from);
    }

    /** The factor to ultimate from the way's end. */
    public Outcome<Double> tail(Way way) {
        return development.pattern().toUltimate(way.endAge);
    }

    /** For a figure that takes only its tail, and any step that is under way, from the pattern. */
    public List<Note> notes(Way way) {
        return Notes.union(development.notesFrom(way.endAge), notesBetween(way));
    }

    public List<Note> notesBetween(Way way) {
        return way.between ? List.of(BETWEEN) : List.of();
    }
}
