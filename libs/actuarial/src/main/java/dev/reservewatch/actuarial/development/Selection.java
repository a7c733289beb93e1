package dev.reservewatch.actuarial.development;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The factor chosen at each age inside the triangle, to which a tail is then joined. */
public final class Selection {

    /** Where a factor came from. */
    public enum Source {
        AVERAGE,
        FITTED,
        USER,
        /** The average and a benchmark, weighed by credibility. */
        BLENDED,
        /** Past the last age with a link ratio, and with no curve to follow: no development. */
        UNOBSERVED,
        /** No origin had losses this early, so the share developed is zero and there is no factor. */
        NO_LOSSES_YET,
        UNKNOWN
    }

    private final LinkRatios ratios;
    private final double[] factors;
    private final Source[] sources;
    private List<Note> notes;
    private int notedUntil;

    private Selection(LinkRatios ratios) {
        this.ratios = ratios;
        this.factors = new double[ratios.columns().size()];
        this.sources = new Source[factors.length];
        this.notes = ratios.notes();
        this.notedUntil = ratios.notedUntil();
    }

    public static Outcome<Selection> of(LinkRatios ratios, Outcome<DecayCurve> curve, BasisAssumptions assumptions) {
        AgeGrid grid = ratios.grid();
        DevelopmentAssumptions development = assumptions.development();
        for (Map.Entry<Integer, FactorChoice> choice : development.factors().entrySet()) {
            if (!grid.contains(choice.getKey())) {
                return Outcome.declined("A factor is chosen for " + choice.getKey()
                        + " months, but the triangle's ages are " + grid.age(0) + ", " + grid.age(1) + " and so on.");
            }
        }
        SortedMap<Integer, Double> supplied = development.toUltimate();
        if (!supplied.isEmpty() && (grid.stride() > 1 || !grid.contains(supplied.lastKey()))) {
            return Outcome.declined("The supplied pattern does not cover the triangle's ages: " + grid.age(0) + ", "
                    + grid.age(1) + " and so on.");
        }
        for (LinkColumn column : ratios.columns()) {
            if (!curve.isMade() && development.choiceAt(column.age()) instanceof FactorChoice.Fitted) {
                return Outcome.declined(
                        "A fitted factor is chosen for " + column.age() + " months. " + curve.whyDeclined());
            }
        }
        Selection selection = new Selection(ratios);
        for (int i = 0; i < selection.size(); i++) {
            selection.choose(i, development, curve);
        }
        selection.fillGaps(
                assumptions.tail().method().followsCurve() ? curve.optional().orElse(null) : null);
        return Outcome.of(selection);
    }

    private void choose(int i, DevelopmentAssumptions assumptions, Outcome<DecayCurve> curve) {
        FactorChoice choice = assumptions.choiceAt(grid().age(i));
        if (choice instanceof FactorChoice.Given given) {
            set(i, given.factor(), Source.USER);
        } else if (choice instanceof FactorChoice.Fitted) {
            follow(i, curve.orThrow());
        } else if (ratios.blend(i).isPresent()) {
            set(i, ratios.estimate(i).orElseThrow(), Source.BLENDED);
        } else {
            OptionalDouble average = choice instanceof FactorChoice.Averaged rule
                    ? ratios.columns().get(i).average(rule, assumptions.exclude())
                    : ratios.average(i);
            set(i, average.orElse(Double.NaN), average.isPresent() ? Source.AVERAGE : Source.UNKNOWN);
        }
    }

    /** A curve may bridge or extend the known factors, but is never run backwards from the first of them. */
    private void fillGaps(@Nullable DecayCurve curve) {
        int first = 0;
        while (first < size() && sources[first] == Source.UNKNOWN) {
            first++;
        }
        int last = size() - 1;
        while (last >= 0 && sources[last] == Source.UNKNOWN) {
            last--;
        }
        List<Integer> filled = new ArrayList<>();
        for (int i = 0; i < size() && last >= 0; i++) {
            if (i < first && ratios.columns().get(i).startsFromNothing()) {
                set(i, Double.POSITIVE_INFINITY, Source.NO_LOSSES_YET);
            } else if (i > first && sources[i] == Source.UNKNOWN && (curve != null || i > last)) {
                filled.add(grid().age(i));
                follow(i, curve);
            }
        }
        if (!filled.isEmpty()) {
            notedUntil = Math.max(notedUntil, filled.get(filled.size() - 1) + grid().step());
            notes = Notes.union(
                    notes,
                    List.of(Note.fallback("There is no link ratio at " + describe(filled)
                            + (curve != null
                                    ? ", so the fitted curve stands in."
                                    : ", so no development is assumed there."))));
        }
    }

    private static String describe(List<Integer> ages) {
        return ages.size() == 1
                ? ages.get(0) + " months"
                : ages.size() + " ages from " + ages.get(0) + " to " + ages.get(ages.size() - 1) + " months";
    }

    private void follow(int i, @Nullable DecayCurve curve) {
        if (curve == null) {
            set(i, 1, Source.UNOBSERVED);
        } else {
            set(i, curve.factor(grid().period(grid().age(i))), Source.FITTED);
        }
    }

    private void set(int i, double factor, Source source) {
        factors[i] = factor;
        sources[i] = source;
    }

    public LinkRatios ratios() {
        return ratios;
    }

    public AgeGrid grid() {
        return ratios.grid();
    }

    public int size() {
        return factors.length;
    }

    /** The age at which the tail's first factor starts. */
    public int tailAge() {
        return grid().age(size());
    }

    public OptionalDouble factor(int index) {
        return Numbers.finite(factors[index]);
    }

    public Source source(int index) {
        return sources[index];
    }

    public boolean hasAnyFactor() {
        return Arrays.stream(factors).anyMatch(Double::isFinite);
    }

    public List<Note> notes() {
        return notes;
    }

    /** The age by which the factors that have notes are all past. */
    public int notedUntil() {
        return notedUntil;
    }

    /** The pattern of these factors followed by a tail, which has one factor for each further grid age. */
    public DevelopmentPattern withTail(double... tail) {
        double[] all = Arrays.copyOf(factors, size() + tail.length);
        System.arraycopy(tail, 0, all, size(), tail.length);
        return new DevelopmentPattern(grid(), ratios.originMonths(), all);
    }
}
