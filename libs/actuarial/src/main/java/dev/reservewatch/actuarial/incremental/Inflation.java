package dev.reservewatch.actuarial.incremental;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import org.jspecify.annotations.Nullable;

/**
 * The inflation in a forecast. The rates are absent where the model leaves them implicit.
 *
 * @param costOfPoint what one more point a year in the future adds to the origins' reserves, tail included
 */
public record Inflation(
        @Figure(kind = RATIO, label = "Past, a year") @Nullable
        Double past,

        @Figure(kind = RATIO, label = "Future, a year") @Nullable
        Double future,

        @Figure(kind = AMOUNT, label = "Cost of one more point")
        double costOfPoint) {
    static final Note MEASURED =
            Note.remark("This method measures the past's inflation, and has no use for inflation.past.");
}
