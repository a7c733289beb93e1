package dev.reservewatch.ingest.intake;

import dev.reservewatch.platform.Chore;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Releases waiting parts when no news of progress does so, as after a restart, or while a slow segment fills much of the window. */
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
