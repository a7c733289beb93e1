package dev.reservewatch.report.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeptTest {
    private final AtomicInteger reads = new AtomicInteger();
    private final List<Runnable> background = new ArrayList<>();

    @Test
    void aSmallBookIsReadOnceForEachChange() {
        Kept<Integer> kept = new Kept<>(reads::incrementAndGet, any -> true, background::add);

        assertThat(Stream.of("a", "a", "b").map(stamp -> kept.at(stamp).value()))
                .containsExactly(1, 1, 2);
    }

    @Test
    void aLargeOneIsServedAsItStoodUntilOneReadInTheBackgroundEnds() {
        Kept<Integer> kept = new Kept<>(reads::incrementAndGet, any -> false, background::add);
        kept.at("a");
        while (background.isEmpty()) {
            assertThat(kept.at("b").stamp()).isEqualTo("a");
        }
        assertThat(kept.at("b").value()).isEqualTo(1);

        background.forEach(Runnable::run);

        assertThat(background).hasSize(1);
        assertThat(kept.at("b").value()).isEqualTo(2);
    }
}
