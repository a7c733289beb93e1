package dev.reservewatch.report.alerts;

import dev.reservewatch.platform.Chore;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Looks for overdue diagonals every few seconds. */
@Singleton
class OverdueWatch {
    private final Chore chore;

    OverdueWatch(Alerting alerting) {
        this.chore = new Chore("The check for overdue diagonals", Duration.ofSeconds(3), alerting::raiseOverdue);
    }

    void start(@Observes StartupEvent event) {
        chore.start();
    }

    void stop(@Observes ShutdownEvent event) {
        chore.stop();
    }
}
