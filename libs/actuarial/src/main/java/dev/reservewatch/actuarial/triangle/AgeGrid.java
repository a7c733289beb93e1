package dev.reservewatch.actuarial.triangle;

import java.util.BitSet;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The ages at which development is measured. It follows from the dates alone, never from the amounts.
 *
 * @param step the months that one link ratio spans
 * @param spacing the months between ages: less than the step where origins are finer than valuations
 * @param firstAge from 1 to the spacing
 */
public record AgeGrid(int step, int spacing, int firstAge) {

    /**
     * Finds the rhythm that most of the history keeps. A stub diagonal, or a few quarters after years of year ends,
     * falls between its ages and is projected by interpolation.
     *
     * @param step the step to use, or null to find it
     * @param suppliedAge an age of the user's own pattern, if there is one; it places the grid when no link can
     */
    public static AgeGrid of(Triangle triangle, @Nullable Integer step, @Nullable Integer suppliedAge) {
        Origin oldest = triangle.origins().get(0);
        BitSet dates = new BitSet();
        for (Origin origin : triangle.origins()) {
            Series row = triangle.row(origin);
            for (int i = 0; i < row.size(); i++) {
                dates.set(oldest.ageAt(row.month(i)));
            }
        }
        int span = step != null ? step : commonStep(dates, oldest.months());
        int spacing = Months.gcd(span, oldest.months());
        int anyAge = commonAge(dates, span, spacing).orElse(suppliedAge != null ? suppliedAge : dates.nextSetBit(0));
        return new AgeGrid(span, spacing, (anyAge - 1) % spacing + 1);
    }

    /** The gap between valuations that accounts for the most time. */
    private static int commonStep(BitSet dates, int originMonths) {
        int[] monthsCovered = new int[13];
        int previous = dates.nextSetBit(0);
        for (int date = dates.nextSetBit(previous + 1); date >= 0; date = dates.nextSetBit(date + 1)) {
            monthsCovered[Months.gcd(date - previous, 12)] += date - previous;
            previous = date;
        }
        int best = 0;
        for (int step = 1; step <= 12; step++) {
            if (monthsCovered[step] > 0 && monthsCovered[step] >= monthsCovered[best]) {
                best = step;
            }
        }
        return best == 0 ? originMonths : best;
    }

    /** An age on the phase with the most links. Origins' own ends count double, so the choice does not flit. */
    private static OptionalInt commonAge(BitSet dates, int step, int spacing) {
        int[] links = new int[spacing];
        for (int date = dates.nextSetBit(0); date >= 0; date = dates.nextSetBit(date + 1)) {
            if (dates.get(date + step)) {
                links[date % spacing] += date % spacing == 0 ? 2 : 1;
            }
        }
        int best = 0;
        for (int phase = 1; phase < spacing; phase++) {
            if (links[phase] > links[best]) {
                best = phase;
            }
        }
        return links[best] == 0 ? OptionalInt.empty() : OptionalInt.of(best + spacing);
    }

    public int age(int index) {
        return firstAge + index * spacing;
    }

    /** The index of the last grid age at or below that age; -1 below the first. */
    public int index(int age) {
        return Math.floorDiv(age - firstAge, spacing);
    }

    public boolean contains(int age) {
        return age >= firstAge && (age - firstAge) % spacing == 0;
    }

    /** How many grid ages one link ratio spans. */
    public int stride() {
        return step / spacing;
    }

    /** The position of the factor from that age on a curve's axis: 1 for the first, and one more each step. */
    public double period(int age) {
        return 1 + (double) (age - firstAge) / step;
    }
}
