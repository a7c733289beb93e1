package dev.reservewatch.actuarial.tail;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.prior.PriorRow;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.Optional;

/** What is known of a tail from outside the triangle's own factors. */
public interface TailEvidence {
    /** That of a triangle on its own. */
    TailEvidence NONE = new TailEvidence() {
        @Override
        public Outcome<Double> bookedTail(Selection selection) {
            return Outcome.declined(
                    "A booked tail needs booked ultimates, and this triangle has none. Choose another tail.");
        }

        @Override
        public Optional<Triangle> losses() {
            return Optional.empty();
        }

        @Override
        public Outcome<PriorRow> priorRow() {
            return Outcome.declined(
                    "An all-prior tail needs a prior row, and this triangle has none. Choose another tail.");
        }
    };

    /** The tail after those factors that the books imply. */
    Outcome<Double> bookedTail(Selection selection);

    Outcome<PriorRow> priorRow();

    /** The triangle itself, if it holds losses, whose late movements can be fitted. */
    Optional<Triangle> losses();
}
