package dev.reservewatch.standalone.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.standalone.CommandFailure;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Follows submissions until they are complete, reporting progress. It rides out a restart of the system. */
record Waiter(Client client, PrintWriter progress) {
    private static final Duration REPORT_EVERY = Duration.ofSeconds(2);
    private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(2);

    void await(List<String> submissions) {
        long runs = submissions.stream().mapToLong(this::await).sum();
        if (!submissions.isEmpty()) {
            progress.println(
                    runs == 0 ? "Complete: no run changed." : "Complete: " + runs + (runs == 1 ? " run." : " runs."));
        }
    }

    private long await(String id) {
        Instant reported = Instant.now();
        Instant answered = reported;
        for (long pause = 10; ; pause = Math.min(250, pause + 10)) {
            try {
                JsonNode receipt = client.get("/submissions/" + id + "?brief=true");
                answered = Instant.now();
                String status = receipt.path("status").asText();
                if (status.equals("complete")) {
                    return receipt.path("runs").asLong();
                } else if (status.equals("failed")) {
                    throw new CommandFailure("Submission " + id + " failed. "
                            + receipt.path("cause").asText());
                } else if (answered.isAfter(reported.plus(REPORT_EVERY))) {
                    progress.println(
                            receipt.path("segmentsComplete") + " of " + receipt.path("segments") + " segments");
                    reported = answered;
                }
            } catch (Client.Unavailable e) {
                if (Instant.now().isAfter(answered.plus(LONGEST_OUTAGE))) {
                    throw e;
                }
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
        }
    }
}
