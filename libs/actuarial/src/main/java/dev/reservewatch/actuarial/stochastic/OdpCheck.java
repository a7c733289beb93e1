package dev.reservewatch.actuarial.stochastic;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Whether the over-dispersed Poisson model fits a triangle well enough for its residuals to be shuffled. */
final class OdpCheck {

    /** Past this, the cells that barely move would triple the errors of those that hold the losses. */
    private static final double MOST_OVER_BULK = 9;

    /** Wider, since the late ages have few cells and the model fits those closely. */
    private static final double MOST_OVER_LATE = 25;

    /** A factor is a ratio, and has no stable variance once its divisor is often drawn near zero. */
    private static final double LEAST_DEVIATIONS = 3;

    /** The rare trial that still draws a divisor under this share of the fitted one would swamp all the others. */
    private static final double LEAST_DIVISOR = 0.1;

    /** A curve that stands in for missing ratios may add this much before it matters that nothing measures it. */
    private static final double MOST_UNMEASURED = 0.01;

    private final OdpFit fit;
    private final Selection selection;
    private final AgeGrid grid;

    /** The factors through which some origin's losses have yet to pass. */
    private final int[] columns;

    OdpCheck(OdpFit fit, Selection selection, List<Outlook> outlooks) {
        this.fit = fit;
        this.selection = selection;
        this.grid = selection.grid();
        this.columns = outlooks.stream()
                .filter(outlook -> outlook.losses() > 0)
                .flatMap(outlook -> outlook.stages().stream())
                .mapToInt(Stage::column)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Why the trials would mean nothing, if so. */
    Optional<String> objection() {
        if (columns.length == 0 || fit.isExact()) {
            return Optional.empty();
        }
        OptionalInt unmeasured =
                Arrays.stream(columns).filter(this::isUnmeasured).findFirst();
        if (unmeasured.isPresent()) {
            return Optional.of("A curve stands in for the factor from " + grid.age(unmeasured.getAsInt())
                    + " months, so the model has no losses there to resample.");
        }
        double overBulk = fit.scale() / fit.scaleByVolume();
        if (overBulk > MOST_OVER_BULK) {
            return Optional.of(
                    "The model takes variance to be in proportion to the expected movement, but here losses move where"
                            + " almost none is expected. That makes its scale " + Numbers.rounded(overBulk, 0)
                            + " times what the bulk of the losses show. Mack's method does not assume this.");
        }
        if (fit.scale() > MOST_OVER_LATE * fit.scaleFrom(columns[0])) {
            return Optional.of(
                    "The model has one scale for all ages, but nearly all of this triangle's scatter lies before "
                            + grid.age(columns[0]) + " months, and every origin with losses is past that.");
        }
        return Arrays.stream(columns)
                .filter(column -> fit.divisor(column).deviationsFromZero() < LEAST_DEVIATIONS)
                .mapToObj(
                        column -> "The losses at " + grid.age(column)
                                + " months are too small for the triangle's scatter. Trials would draw them near zero, and divide by them.")
                .findFirst();
    }

    private boolean isUnmeasured(int column) {
        return column < selection.size()
                && selection.source(column) == Selection.Source.FITTED
                && selection.ratios().average(column).isEmpty()
                && Math.abs(selection.factor(column).orElse(1) - 1) > MOST_UNMEASURED;
    }

    /** For each of so many factors, the nearest to zero that a trial's divisor may be; zero where there is no bound. */
    double[] leastDivisors(int factors) {
        double[] least = new double[factors];
        Arrays.stream(columns)
                .filter(column -> column < factors)
                .forEach(column ->
                        least[column] = LEAST_DIVISOR * fit.divisor(column).mean());
        return least;
    }

    /** The note on so many trials that met those bounds. */
    static List<Note> held(int trials) {
        return trials == 0
                ? List.of()
                : List.of(
                        Note.cap("In " + trials + " of the trials, the losses that a factor is divided by are held at "
                                + Numbers.percent(LEAST_DIVISOR) + " of their fitted sum."));
    }
}
