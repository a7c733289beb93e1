package dev.reservewatch.platform.messaging;

import dev.reservewatch.platform.Disk;
import dev.reservewatch.platform.database.Outages;
import org.jboss.logging.Logger;

/** Waits out an outage in lengthening pauses, and logs it once. */
public final class Backoff {
    private static final long FIRST_MILLIS = 100;
    private static final long LONGEST_MILLIS = 2_000;

    private final Logger log;
    private final String what;
    private long millis = FIRST_MILLIS;

    public Backoff(Logger log, String what) {
        this.log = log;
        this.what = what;
    }

    public void pause(Throwable cause) {
        if (millis == FIRST_MILLIS) {
            log.warnf("%s, and will keep trying: %s", what, Disk.shortage().orElseGet(() -> Outages.describe(cause)));
        }
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        millis = Math.min(LONGEST_MILLIS, 2 * millis);
    }

    public void reset() {
        millis = FIRST_MILLIS;
    }
}
