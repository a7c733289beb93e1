package dev.reservewatch.actuarial.study;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One cohort's estimated ultimate losses, with its standard error if the method gives one. */
public record Ultimate(double amount, @Nullable Double stdError, List<String> notes) {

    public static final String TOO_LARGE = "The estimate is too large to mean anything.";

    /** No real reserve comes near this, and sums and differences of figures below it stay finite. */
    private static final double LARGEST = 1e30;

    public Ultimate {
        notes = List.copyOf(notes);
    }

    public static Ultimate of(double amount) {
        return new Ultimate(amount, null, List.of());
    }

    /** An empty note adds nothing. */
    public Ultimate withNote(String note) {
        return note.isEmpty()
                ? this
                : new Ultimate(
                        amount,
                        stdError,
                        Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    public boolean isMeaningful() {
        return Math.abs(amount) < LARGEST;
    }
}
