package dev.reservewatch.actuarial.tail;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.prior.RowReserve;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How several curves, and the prior row's case reserves, were weighed into one tail.
 *
 * @param movements the prior row's, a year at a time, that the curves were fitted to
 */
public record Weighing(
        List<RowMovement> movements,
        List<Candidate> candidates,
        @Nullable CaseEvidence caseReserves,
        RowReserve rowReserve,
        List<Note> rowNotes) {
    /** The curves that are tried. */
    public enum Curve {
        /** The decay of the triangle's factors. With a prior row, at a level halfway to the one that explains it. */
        FACTORS(3, 1),
        /** Late development falls by the same share each year. */
        EXPONENTIAL(1, 2),
        /** It falls ever more slowly, as a Weibull curve does. */
        SLOWING(1, 3),
        /** A fast part and a slow one. */
        TWO_SPEED(1, 3),
        /** One exponential curve for the triangle and another for the prior row, as when that holds other business. */
        ROW_APART(0.1, 4);

        private final double odds;
        private final int parameters;

        Curve(double odds, int parameters) {
            this.odds = odds;
            this.parameters = parameters;
        }

        /** Before the movements are seen. The simplest curve is trusted most. */
        double odds() {
            return odds;
        }

        int parameters() {
            return parameters;
        }
    }

    /** What the row moved by in the year to a valuation. */
    public record RowMovement(LocalDate valuation, double actual) {}

    /**
     * One curve.
     *
     * @param misfit its weighted squared differences from the movements, over those of the best curve
     * @param rowFuture the prior row's future development by this curve, if there is a row
     * @param backCast its estimate of each of the row's movements
     */
    public record Candidate(
            Curve curve,
            double tail,
            double misfit,
            double weight,
            @Nullable Double rowFuture,
            List<Double> backCast) {}

    /**
     * What the row's case reserves say of its future.
     *
     * @param paidPerUnit the median, over the last five years, of payments over the fall in case reserves
     * @param rowFuture the future development on this basis that this implies
     */
    public record CaseEvidence(double caseReserves, double paidPerUnit, double rowFuture, double weight) {}
}
