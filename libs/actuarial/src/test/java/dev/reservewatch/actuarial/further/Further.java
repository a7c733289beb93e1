package dev.reservewatch.actuarial.further;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Experience;
import java.util.List;
import java.util.stream.Stream;

/** The further methods, for tests. */
final class Further {
    static final List<ReservingMethod> ALL =
            Methods.all().stream().filter(FurtherMethod.class::isInstance).toList();

    private Further() {}

    static List<ReservingMethod> named(String... names) {
        return Stream.of(names).map(name -> Methods.named(name).orElseThrow()).toList();
    }

    /** At the last valuation, with no tail unless the settings give one. */
    static Run run(Experience data, String settings, String... names) {
        Run run = Run.of(data, data.valuations().last(), Settings.of("tail: {method: none}", settings), named(names));
        assertThat(run.faults()).isEmpty();
        return run;
    }

    static <T extends Working> T steps(Run run, String method, Class<T> type) {
        return type.cast(run.working(method).orElseThrow().steps());
    }
}
