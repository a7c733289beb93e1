package dev.reservewatch.standalone.system;

import static dev.reservewatch.standalone.system.Timings.report;
import static dev.reservewatch.standalone.system.Timings.times;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.reference.Synthetic;
import dev.reservewatch.actuarial.reference.SyntheticClaims;
import dev.reservewatch.formats.reference.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Measures the packaged product as a user runs it, and prints the figures of docs/performance.md. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class SystemBenchmark {
    @Test
    void analyze(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("cas.csv"), CasDatabase.canonical(1997));
        String methods = Stream.of("chain-ladder", "bf", "cape-cod", "mack")
                .flatMap(method -> Stream.of("paid-" + method, "reported-" + method))
                .collect(joining(","));
        ProcessBuilder command = new ProcessBuilder(
                        Fixtures.ROOT.resolve("reservewatch").toString(),
                        "analyze",
                        file.toString(),
                        "--all-valuations",
                        "--format=csv",
                        "--methods",
                        methods)
                .redirectOutput(folder.resolve("out.csv").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);

        report(
                "analyze --all-valuations on the CAS book",
                times(5, () -> assertThat(command.start().waitFor()).isZero()));
    }

    @Test
    void book() throws Exception {
        String table = CasDatabase.canonical(1997);
        try (Instance system =
                new Instance("benchmark", "serve").byLauncher("-Xmx1536m").start()) {
            Http http = system.http();
            long empty = size(system.data().resolve("postgres/base"));
            report("the CAS book through the services", times(1, () -> http.submit("unused", table)));
            system.sql("vacuum full");
            System.out.printf(
                    "@@ disk for each run: %.1f kB in PostgreSQL, %.1f kB in Kafka%n",
                    (size(system.data().resolve("postgres/base")) - empty) / 7_790e3,
                    size(system.data().resolve("kafka")) / 7_790e3);
            diagonals(http, "warm", 20);
            report("one new diagonal, from POST to readable", diagonals(http, "single", 30));
            system.stop();
            report("serve ready again after a stop", times(1, system::start));

            int copies = Integer.getInteger("copies", 10);
            String rows = table.substring(table.indexOf('\n') + 1);
            String larger = table.substring(0, table.indexOf('\n') + 1)
                    + IntStream.range(0, copies)
                            .mapToObj(copy -> rows.replaceAll("(?m)^(?=.)", copy + "-"))
                            .collect(joining());
            report(copies + " times the CAS book, in the same heap", times(1, () -> {
                String id = http.offer("unused", larger);
                report("one new diagonal during that load", diagonals(http, "during", 2));
                await().atMost(Duration.ofMinutes(30))
                        .pollInterval(Duration.ofSeconds(2))
                        .until(() -> http.json("/submissions/" + id + "?brief=true")
                                .path("status")
                                .asText()
                                .equals("complete"));
            }));
            Random random = new Random(1);
            report("the book page", times(100, () -> http.page("/").expect(200)));
            report(
                    "a segment's page",
                    times(
                            100,
                            () -> http.page("/segment?name=" + random.nextInt(copies) + "-wkcomp-86")
                                    .expect(200)));
            report(
                    "a segment's history, as CSV",
                    times(
                            100,
                            () -> http.with("Accept", "text/csv")
                                    .get("/indications?segment=" + random.nextInt(copies) + "-othliab-1767")
                                    .expect(200)));
        }
    }

    @Test
    void claims() throws Exception {
        String listing = SyntheticClaims.listings(1, 2016, 10, 53_000, 10_000)
                .lines()
                .filter(line -> line.split(",")[2].matches("valuation|2025-12-31"))
                .limit(500_001)
                .collect(joining("\n"));
        try (Instance system =
                new Instance("benchmark", "serve").byLauncher("-Xmx2g").start()) {
            Http http = system.http();
            http.assume(
                    "claims",
                    "{development: {toUltimate: {12: 2, 24: 1.4, 36: 1.1}}, layers: {top: {attachment: 250000, limit: 250000, dataLimit: 100000, toUltimate: {layer: {12: 2, 24: 1.4, 36: 1.1}, large-count: {12: 2, 24: 1.3, 36: 1.05}, known-claims: {12: 1.3, 24: 1.2, 36: 1.1}}}}}");

            report(
                    "a listing of " + (listing.lines().count() - 1) + " claims to its indications",
                    times(1, () -> http.submit("claims", listing)));
            assertThat(http.get("/indications?method=layer-simulation").text()).contains("\"status\":\"ok\"");
        }
    }

    /** The times of the last diagonals only, when the triangle is about ten by ten. */
    private static double[] diagonals(Http http, String name, int segments) throws Exception {
        List<Double> seconds = new ArrayList<>();
        for (int i = 0; i < segments; i++) {
            String segment = name + i;
            List<String> diagonals = Samples.diagonals(
                    new Synthetic(2001, 12, 1e6, 0.4, 0.08).cells(new Random(i), Synthetic.Trouble.NONE));
            for (int year = 0; year < diagonals.size(); year++) {
                String diagonal = diagonals.get(year);
                String route =
                        "/indications?method=selected&segment=" + segment + "&valuation=" + (2001 + year) + "-12-31";
                double taken = times(1, () -> {
                    http.offer(segment, diagonal);
                    while (http.items(route).isEmpty()) {
                        Thread.sleep(5);
                    }
                })[0];
                if (year >= 7) {
                    seconds.add(taken);
                }
            }
        }
        return Numbers.array(seconds);
    }

    private static long size(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> !file.toString().endsWith("index"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }
}
