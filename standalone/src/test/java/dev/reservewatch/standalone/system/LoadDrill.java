package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.reference.Synthetic;
import dev.reservewatch.events.Topic;
import dev.reservewatch.formats.writing.Spreadsheet;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.standalone.Cli;
import dev.reservewatch.standalone.embedded.Ports;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Heavy work, large files, a large close and a full disk, each on a system of its own. */
class LoadDrill {
    @Test
    void heavySegmentsHoldUpNoOtherAndSurviveACrash() throws IOException {
        try (Instance system = new Instance("heavy", "serve").start()) {
            Http http = system.http();
            http.assume("simulated", "paid: {bootstrap: {trials: 1000000}}");
            List<String> heavy = new ArrayList<>(List.of(http.offer("monthly", Samples.monthly(150))));
            Samples.diagonals(new Synthetic(2001, 10, 1e6, 0.4, 0.08).cells(new Random(1), Synthetic.Trouble.NONE))
                    .forEach(diagonal -> heavy.add(http.offer("simulated", diagonal)));

            // Some of these share a partition with each heavy segment, since there are two.
            List.of("a", "b", "c", "d").forEach(small -> http.submit(small, Samples.THREE_YEARS));
            assertThat(List.of(heavy.get(0), heavy.get(10)))
                    .allMatch(id -> http.json("/submissions/" + id)
                            .path("status")
                            .asText()
                            .equals("accepted"));

            system.kill();
            system.start();
            heavy.forEach(http::complete);
            assertThat(http.revisions("simulated")).hasSize(10).allMatch(run -> run.endsWith("#1"));
            assertThat(http.revisions("monthly")).hasSize(150).allMatch(run -> run.endsWith("#1"));
            assertThat(system.broker().events(Topic.INDICATIONS, "simulated").stream()
                            .map(event -> event.at("/data/input/valuation").asText())
                            .filter(date -> !date.isEmpty())
                            .distinct())
                    .hasSize(10)
                    .isSorted();
        }
    }

    @Test
    void whatDoesNotFitTheHeapIsRefusedAndTheServerGoesOn() throws Exception {
        try (Instance system =
                new Instance("small-heap", "serve").byLauncher("-Xmx1g").start()) {
            Http http = system.http();
            String book = Samples.book(36_000);
            assertThat(http.post("/submissions", "text/csv", book)
                            .expect(413)
                            .json()
                            .path("detail")
                            .asText())
                    .contains("fewer segments", "larger heap");

            ExecutorService clients = Executors.newCachedThreadPool();
            for (Future<Integer> status : clients.invokeAll(Collections.<Callable<Integer>>nCopies(
                    4, () -> http.post("/submissions", "text/csv", book).status()))) {
                assertThat(status.get()).isIn(413, 429);
            }
            clients.shutdown();

            String wide = "segment,origin,12,24,36,48\n"
                    + IntStream.range(0, 900_000)
                            .mapToObj(i -> "s" + i / 100 + "," + (1900 + i % 100) + ",1,2,3,4\n")
                            .collect(joining());
            http.post("/submissions?measure=paid", "text/csv", wide).expect(413);
            http.send("POST", "/api/v1/submissions/preview", "text/csv", Gzip.pack(book.getBytes(UTF_8)))
                    .expect(413);
            http.post(
                            "/submissions",
                            "application/json",
                            "[" + "{\"origin\":2013,\"valuation\":\"2013-12-31\",\"paid\":1},".repeat(1_000_000)
                                    + "{}]")
                    .expect(413);
            http.post(
                            "/submissions?segment=claims",
                            "text/csv",
                            "claim,origin,valuation,paid,reported\n"
                                    + IntStream.range(0, 1_900_000)
                                            .mapToObj(i -> i + ",2013,2013-12-31,1,2\n")
                                            .collect(joining()))
                    .expect(413);
            http.send("POST", "/api/v1/submissions", Spreadsheet.MEDIA_TYPE, Samples.workbook(Samples.book(12_000)))
                    .expect(413);
            assertThat(http.chunked("/submissions", 300 << 20)
                            .expect(413)
                            .json()
                            .path("status")
                            .asInt())
                    .isEqualTo(413);

            http.post("/submissions?dryRun=true", "text/csv", Samples.book(6_000))
                    .expect(200);
            assertThat(http.send(
                                    "POST",
                                    "/api/v1/submissions?dryRun=true",
                                    Spreadsheet.MEDIA_TYPE,
                                    Samples.workbook(Samples.book(2_000)))
                            .expect(200)
                            .json()
                            .at("/reading/segments"))
                    .hasSize(2_000);
            http.submit("small", Samples.THREE_YEARS);
            assertThat(http.items("/submissions")).hasSize(1);
            assertThat(system.errors()).doesNotContain("OutOfMemoryError", "\tat ");
        }
    }

    @Test
    void aFullDiskIsAnOutageThatHeals() throws Exception {
        try (Instance system = new Instance("full", "serve")) {
            Path data = Files.createDirectories(system.data());
            assumeTrue(
                    run("mount", "-t", "tmpfs", "-o", "size=400m", "tmpfs", data.toString()),
                    "Skipped: it needs the right to mount a tmpfs");
            try {
                fillAndFree(system.start());
                system.stop();
                assertThat(data.resolve("postgres/postmaster.pid")).doesNotExist();
            } finally {
                system.stop();
                assertThat(run("umount", data.toString()))
                        .as("no process holds the folder")
                        .isTrue();
            }
        }
    }

    private static void fillAndFree(Instance system) throws IOException {
        Http http = system.http();
        String accepted = http.offer("unused", Samples.book(150));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !http.revisions("book-0").isEmpty());
        Path filler = system.data().resolve("filler");
        try (OutputStream out = Files.newOutputStream(filler)) {
            await().during(Duration.ofSeconds(10))
                    .atMost(Duration.ofMinutes(1))
                    .pollInterval(Duration.ofMillis(20))
                    .untilAsserted(() -> assertThatThrownBy(() -> {
                                while (true) {
                                    out.write(new byte[4_096]);
                                }
                            })
                            .hasMessageContaining("No space"));
        }
        assertThat(http.post("/submissions?segment=late", "text/csv", Samples.THREE_YEARS)
                        .expect(503)
                        .text())
                .contains("disk of the data folder is full");
        assertThat(system.errors()).contains("disk of the data folder is full");

        Files.delete(filler);

        await().atMost(Duration.ofMinutes(2))
                .until(() -> http.get("/submissions/" + accepted).status() == 200);
        assertThat(http.complete(accepted).path("runs").asInt()).isEqualTo(1_500);
        assertThat(Cli.output("verify", "--url", system.url())).startsWith("Verified: 1500 runs");
    }

    private static boolean run(String... command) throws IOException, InterruptedException {
        return new ProcessBuilder(command).start().waitFor() == 0;
    }

    @Test
    void aLargeCloseReachesEveryKindOfLedgerWhole() throws Exception {
        String secret =
                Base64.getEncoder().encodeToString(UUID.randomUUID().toString().getBytes(UTF_8));
        try (Receiver standard = Receiver.standard(secret);
                Receiver exact = new Receiver(Ports.free(), secret);
                Instance system = new Instance("large-close", "serve")
                        .with(Map.of(
                                "RESERVEWATCH_WEBHOOKS_STANDARD_URL",
                                standard.url(),
                                "RESERVEWATCH_WEBHOOKS_STANDARD_SECRET",
                                secret,
                                "RESERVEWATCH_WEBHOOKS_EXACT_URL",
                                exact.url(),
                                "RESERVEWATCH_WEBHOOKS_EXACT_SECRET",
                                secret))
                        .start()) {
            Http http = system.http();
            http.complete(http.send(
                            "PUT",
                            "/api/v1/assumptions",
                            "application/yaml",
                            "{tail: {factor: 1.5}, alerts: {disabled: [overdue]}}".getBytes(UTF_8))
                    .id());
            http.submit(
                    "unused",
                    IntStream.range(0, 1_300)
                            .mapToObj(i -> "険".repeat(190) + i + ",2013,2013-12-31,100\n")
                            .collect(joining("", "segment,origin,valuation,paid\n", "")));
            try (Users users = Users.of(system)) {
                Closes closes = new Closes(users.system().http());
                closes.approve(closes.prepare("{valuation: 2013-12-31, method: paid-chain-ladder}"))
                        .expect(200);
            }

            List<JsonNode> approvals = await().until(
                            () -> system.broker().events(Topic.CLOSES, "closes").stream()
                                    .filter(event -> event.path("type").asText().contains("close-approved"))
                                    .toList(),
                            found -> !found.isEmpty());
            assertThat(approvals).hasSize(1);
            JsonNode close = approvals.get(0).path("data");
            assertThat(close.path("abridged").asBoolean()).isTrue();
            assertThat(close.path("unpaid").asText()).isEqualTo("65000.00");
            assertThat(http.page(close.path("detail").asText()).json().path("runs"))
                    .hasSize(1_300);
            for (Receiver ledger : List.of(standard, exact)) {
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> ledger.received().size() == 1);
                assertThat(ledger.received().get(0).at("/data/segments")).hasSize(1_300);
            }
        }
    }
}
