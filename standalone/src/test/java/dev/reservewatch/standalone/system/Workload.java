package dev.reservewatch.standalone.system;

import dev.reservewatch.actuarial.reference.Synthetic;
import dev.reservewatch.actuarial.triangle.Measure;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;

/** Sends seeded segments one diagonal at a time, and sends again whatever is not accepted, as a careful client would. */
final class Workload {
    private final Http http;
    private final Random random;
    private final Map<String, List<String>> segments = new ConcurrentHashMap<>();
    private final Queue<String> accepted = new ConcurrentLinkedQueue<>();
    private final Map<Integer, Integer> turnedAway = new ConcurrentHashMap<>();
    private final CompletableFuture<Void> sending;
    private volatile boolean stopping;

    Workload(Http http, long seed) {
        this.http = http;
        this.random = new Random(seed);
        this.sending = CompletableFuture.runAsync(this::send, work -> new Thread(work).start());
    }

    private void send() {
        while (!stopping) {
            String segment = "load/" + segments.size();
            List<String> diagonals = Samples.diagonals(new Synthetic(2001, 8, 1e6, 0.4, 0.08)
                    .cells(random, (measure, origin, year) -> measure == Measure.PAID && year == 2008 ? 1.6 : 1));
            segments.put(segment, diagonals);
            for (String diagonal : diagonals) {
                while (!offer(segment, diagonal)) {
                    LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
                }
                LockSupport.parkNanos(Duration.ofMillis(400).toNanos());
            }
        }
    }

    private boolean offer(String segment, String diagonal) {
        Http.Reply reply = http.post("/submissions?segment=" + Http.encode(segment), "text/csv", diagonal);
        if (reply.status() == 202) {
            return accepted.add(reply.id());
        }
        turnedAway.merge(reply.status(), 1, Integer::sum);
        return false;
    }

    /** Returns once the segment in hand has been sent in full. */
    void stop() {
        stopping = true;
        sending.join();
    }

    Map<String, List<String>> segments() {
        return segments;
    }

    Collection<String> accepted() {
        return accepted;
    }

    Map<Integer, Integer> turnedAway() {
        return turnedAway;
    }
}
