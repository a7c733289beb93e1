package dev.reservewatch.actuarial.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunWorking;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Experience;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/** Makes a run, and finds things in its working. */
public final class Runs {
    private Runs() {}

    /** At the last valuation, under these {@link Settings}. */
    public static Run latest(Experience experience, String... yaml) {
        return Run.of(experience, experience.valuations().last(), Settings.of(yaml));
    }

    public static <T extends Working> T steps(RunWorking working, String method, Class<T> type) {
        return type.cast(working.methods().get(method).steps());
    }

    public static <T> T only(Collection<T> items, Predicate<T> wanted) {
        List<T> found = items.stream().filter(wanted).toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }
}
