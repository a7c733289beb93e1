package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.reservewatch.standalone.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrashDrill {
    @Test
    void whatWasAcceptedSurvivesKillingStoppingAndRestoring() throws IOException {
        try (Instance system = new Instance("crash", "serve").start()) {
            Http http = system.http();
            assertThat(http.page("/q/metrics").text())
                    .as("before any run")
                    .contains("reservewatch_submission_to_indication_seconds_count");
            List<String> diagonals = Samples.diagonals("all-prior-high");
            List<String> accepted = diagonals.stream()
                    .map(table -> http.offer("crashed", table))
                    .toList();

            system.kill();
            system.start();

            accepted.forEach(http::complete);
            assertThat(http.revisions("crashed")).hasSize(10).allMatch(run -> run.endsWith("#1"));
            assertThat(http.history("crashed")).isEqualTo(Samples.analyzed("crashed", "{}", diagonals));
            assertThat(Cli.run("serve", "--port", 0, "--data", system.data()).err())
                    .contains("in use by another instance");

            system.stop();
            assertThat(system.data().resolve("postgres/postmaster.pid")).doesNotExist();

            Path backup = system.data().resolveSibling("backup.zip");
            Cli.output("backup", backup, "--data", system.data());
            Cli.output("restore", backup, "--data", system.moveTo("restored"));
            system.start();
            assertThat(http.history("crashed")).isEqualTo(Samples.analyzed("crashed", "{}", diagonals));

            system.killDatabase();
            String later = await().atMost(Duration.ofMinutes(2))
                    .until(
                            () -> http.post("/submissions?segment=later", "text/csv", Samples.THREE_YEARS),
                            reply -> reply.status() != 503)
                    .expect(202)
                    .id();
            http.complete(later);
            assertThat(Cli.output("verify", "--url", system.url())).startsWith("Verified: 13 runs");
        }
    }
}
