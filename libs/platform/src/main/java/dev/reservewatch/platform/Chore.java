package dev.reservewatch.platform;

import dev.reservewatch.platform.messaging.Backoff;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** Work that a service repeats in the background. A failure is logged and the work is tried again. */
public final class Chore {
    private static final Logger LOG = Logger.getLogger(Chore.class);

    private final Thread thread;
    private volatile boolean stopping;

    /** The work returns whether there is more to do at once. */
    public Chore(String name, Duration rest, BooleanSupplier work) {
        this.thread = new Thread(() -> repeat(name, rest, work), name);
        thread.setDaemon(true);
    }

    private void repeat(String name, Duration rest, BooleanSupplier work) {
        Backoff backoff = new Backoff(LOG, name + " failed");
        while (!stopping) {
            try {
                if (!work.getAsBoolean()) {
                    LockSupport.parkNanos(rest.toNanos());
                }
                backoff.reset();
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                if (!stopping) {
                    backoff.pause(e);
                }
            }
        }
    }

    public void start() {
        thread.start();
    }

    /** Cuts its rest short, or else its next one. */
    public void wake() {
        LockSupport.unpark(thread);
    }

    public void stop() {
        stopping = true;
        wake();
    }
}
