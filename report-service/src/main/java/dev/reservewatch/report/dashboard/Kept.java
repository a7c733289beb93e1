package dev.reservewatch.report.dashboard;

import dev.reservewatch.platform.database.Outages;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * What a page shows of the whole book, worked out once for each state of it. A small book's is always up to date. A large
 * one's is served as it last stood while the next is worked out, so that no request reads every segment.
 */
final class Kept<T> {
    private static final Logger LOG = Logger.getLogger(Kept.class);

    /** Under a stream of changes, the work then takes at most a third of one core. */
    private static final int REST = 2;

    private final Supplier<T> work;
    private final Predicate<T> isSmall;
    private final Executor background;
    private final AtomicBoolean working = new AtomicBoolean();
    private volatile @Nullable Version<T> last;

    /** As it stood at a stamp. */
    record Version<T>(T value, String stamp, Instant at, Duration took) {}

    Kept(Supplier<T> work, Predicate<T> isSmall, Executor background) {
        this.work = work;
        this.isSmall = isSmall;
        this.background = background;
    }

    /** The stamp changes whenever the book may have. */
    Version<T> at(String stamp) {
        Version<T> held = last;
        if (held != null && held.stamp.equals(stamp)) {
            return held;
        }
        if (held == null || isSmall.test(held.value)) {
            return renew(stamp);
        }
        if (Instant.now().isAfter(held.at.plus(held.took.multipliedBy(1 + REST)))
                && working.compareAndSet(false, true)) {
            background.execute(() -> renewQuietly(stamp));
        }
        return held;
    }

    private void renewQuietly(String stamp) {
        try {
            renew(stamp);
        } catch (RuntimeException e) {
            LOG.warnf("The first page could not be brought up to date: %s", Outages.describe(e));
        } finally {
            working.set(false);
        }
    }

    private synchronized Version<T> renew(String stamp) {
        Version<T> held = last;
        if (held == null || !held.stamp.equals(stamp)) {
            Instant start = Instant.now();
            held = new Version<>(work.get(), stamp, start, Duration.between(start, Instant.now()));
            last = held;
        }
        return held;
    }
}
