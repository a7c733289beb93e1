package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.standalone.Cli;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrashIT {
    @Test
    void whatWasAcceptedSurvivesKillingAndStopping() throws IOException {
        try (Instance system = new Instance("crash", "serve").start()) {
            Http http = system.http();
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
        }
    }
}
