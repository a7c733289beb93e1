package dev.reservewatch.ingest.intake;

import dev.reservewatch.platform.Chore;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Releases waiting parts when no news of progress comes to do so, as after a restart. */
@Singleton
class ReleaseTimer {
    private final Chore chore;

    ReleaseTimer(Dispatcher dispatcher) {
        this.chore = new Chore("The release of waiting segments", Duration.ofSeconds(2), () -> {
            QuarkusTransaction.requiringNew().run(dispatcher::releaseMore);
            return false;
        });
    }

    void start(@Observes StartupEvent event) {
        chore.start();
    }

    void stop(@Observes ShutdownEvent event) {
        chore.stop();
    }
}
