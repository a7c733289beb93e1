package dev.reservewatch.standalone.embedded;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Until Quarkus has set up logging it queues every message at every level, and the servers start before that. */
final class StartupLog {
    private StartupLog() {}

    static void quieten() {
        Logger.getLogger("").setLevel(Level.WARNING);
    }
}
