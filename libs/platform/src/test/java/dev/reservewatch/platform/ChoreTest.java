package dev.reservewatch.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ChoreTest {
    @Test
    void itGoesOnAfterRunningOutOfMemory() throws InterruptedException {
        CountDownLatch tries = new CountDownLatch(2);
        Chore chore = new Chore("A test", Duration.ZERO, () -> {
            tries.countDown();
            throw new OutOfMemoryError("Java heap space");
        });

        chore.start();

        assertThat(tries.await(1, TimeUnit.MINUTES)).isTrue();
        chore.stop();
    }
}
