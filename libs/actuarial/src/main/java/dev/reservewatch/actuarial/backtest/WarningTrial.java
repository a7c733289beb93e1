package dev.reservewatch.actuarial.backtest;

import dev.reservewatch.actuarial.Numbers;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Whether a segment's booked reserve was called short, and whether it then ran off more than 10% adverse. */
public record WarningTrial(String segment, boolean warned, boolean adverse) {

    /**
     * The warning over many segments.
     *
     * @param caught those that were both warned of and adverse
     */
    public record Score(int segments, int warned, int adverse, int caught) {

        public static Score of(List<WarningTrial> trials) {
            return new Score(
                    trials.size(),
                    count(trials, WarningTrial::warned),
                    count(trials, WarningTrial::adverse),
                    count(trials, trial -> trial.warned && trial.adverse));
        }

        private static int count(List<WarningTrial> trials, Predicate<WarningTrial> wanted) {
            return (int) trials.stream().filter(wanted).count();
        }

        /** The share of warnings that were right. */
        public @Nullable Double precision() {
            return Numbers.orNull((double) caught / warned);
        }

        /** The share of adverse run-offs that were warned of. */
        public @Nullable Double recall() {
            return Numbers.orNull((double) caught / adverse);
        }
    }
}
