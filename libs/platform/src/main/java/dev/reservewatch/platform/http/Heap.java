package dev.reservewatch.platform.http;

import dev.reservewatch.formats.Memory;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.atomic.AtomicLong;

/** The part of the heap that requests' files may fill between them. Each takes its share as it is read. */
final class Heap {
    /** What the services, and an embedded broker, need for themselves. */
    private static final long KEPT = 200 << 20;

    private static final long LEAST = 32 << 20;

    /** A share is not counted until it is this large, so that a small file is never turned away for a large one. */
    private static final long FREE = 1 << 20;

    private final long room;
    private final AtomicLong taken = new AtomicLong();

    /** What is read outlives the young generation, which is a third of the heap. */
    Heap(long size) {
        this.room = Math.max(LEAST, size / 3 * 2 - KEPT);
    }

    /** One request's. */
    final class Share implements Memory {
        private long used;
        private long held;
        private boolean ended;

        @Override
        public void take(long bytes) {
            used += bytes;
            if (used > held + FREE) {
                hold();
            }
        }

        /** Refuses what could never fit, before it is read. */
        void check(long bytes) {
            if (bytes > room) {
                throw new WebApplicationException(
                        "this is too large to read in the %d MiB that the server has for files. Send fewer segments or valuations in each file, value transactions less often with the option every, or give the server a larger heap, as with JAVA_OPTS=-Xmx4g. Nothing was stored"
                                .formatted(room >> 20),
                        Response.Status.REQUEST_ENTITY_TOO_LARGE);
            }
        }

        private synchronized void hold() {
            check(used);
            long more = used - held;
            if (ended || taken.getAndUpdate(all -> all + more > room ? all : all + more) + more > room) {
                throw new Api.Overloaded("too many files are being read at once; nothing was stored");
            }
            held = used;
        }

        synchronized void end() {
            taken.addAndGet(-held);
            held = 0;
            ended = true;
        }
    }
}
