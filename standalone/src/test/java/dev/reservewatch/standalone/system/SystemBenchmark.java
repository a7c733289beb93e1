package dev.reservewatch.standalone.system;

import static dev.reservewatch.standalone.system.Timings.report;
import static dev.reservewatch.standalone.system.Timings.times;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.reference.SyntheticClaims;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Measures the packaged product as a user runs it, and prints the figures of docs/performance.md. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class SystemBenchmark {
    @Test
    void book() throws Exception {
        try (Instance system =
                new Instance("benchmark", "serve").byLauncher("-Xmx1536m").start()) {
            Http http = system.http();
            String load = http.offer("unused", CasDatabase.canonical(1997));
            report("one new diagonal during a bulk load", Timings.diagonals(http, "during", 1));
            http.complete(load);
            report(
                    "a segment's page",
                    times(100, () -> http.page("/segment?name=wkcomp-86").expect(200)));
            system.stop();
            report("serve ready again after a stop", times(1, system::start));

            // The first page reads only these two tables, so copies of their rows stand in for an hour of loading.
            system.sql("""
                    insert into report.alert select (jsonb_populate_record(a, jsonb_build_object('id', gen_random_uuid(), 'segment', n || segment))).*
                    from report.alert a, generate_series(1, 128) n where valuation >= '1997-12-31';
                    insert into report.segment select (jsonb_populate_record(s, jsonb_build_object('segment', n || segment, 'tags', jsonb_build_object('line', 'line ' || n % 20)))).*
                    from report.segment s, generate_series(1, 128) n;
                    analyze""");
            report(
                    "the first page's first request",
                    times(1, () -> assertThat(http.page("/").text()).contains("100,620 segments")));
            Iterator<String> views = Stream.generate(
                            () -> Stream.of("", "?sort=unpaid", "?q=wkcomp-8", "?sort=movement&page=700", "?by=line"))
                    .flatMap(view -> view)
                    .limit(500)
                    .toList()
                    .iterator();
            AtomicInteger sent = new AtomicInteger();
            report(
                    "the first page at 100,000 segments, while data arrives",
                    IntStream.range(0, 50)
                            .mapToObj(i -> {
                                http.submit("arriving " + sent.incrementAndGet(), Samples.THREE_YEARS);
                                return times(
                                        10, () -> http.page("/" + views.next()).expect(200));
                            })
                            .flatMapToDouble(Arrays::stream)
                            .toArray());
        }
    }

    @Test
    void heavyWork() throws Exception {
        try (Instance system =
                new Instance("benchmark", "serve").byLauncher("-Xmx2g").start()) {
            Http http = system.http();
            Timings.diagonals(http, "warm", 2);
            http.assume("simulated", "bootstrap: {trials: 1000000}");
            beside(
                    http,
                    "a million trials",
                    http.offer("simulated", Samples.book(1).replace("book-0", "simulated")));
            beside(http, "a history of 480 months", http.offer("monthly", Samples.noisyMonthly(480)));
        }
    }

    @Test
    void tenBooks() throws Exception {
        List<String> rows = CasDatabase.canonical(1997).lines().toList();
        String table = IntStream.range(0, 10)
                .boxed()
                .flatMap(copy -> rows.stream().skip(1).map(row -> copy + "-" + row))
                .collect(joining("\n", rows.get(0) + "\n", "\n"));
        try (Instance system =
                new Instance("benchmark", "serve").byLauncher("-Xmx1536m").start()) {
            String load = system.http().offer("unused", table);
            beside(system.http(), "ten times the CAS book", load);
            assertThat(system.http().complete(load).path("runs").asInt()).isEqualTo(77_900);
        }
    }

    private static void beside(Http http, String work, String heavy) {
        List<Double> seconds = new ArrayList<>();
        report(work, times(1, () -> {
            while (http.json("/submissions/" + heavy + "?brief=true")
                    .path("status")
                    .asText()
                    .equals("accepted")) {
                seconds.add(times(1, () -> http.submit(work + seconds.size(), Samples.THREE_YEARS))[0]);
                Thread.sleep(1_000);
            }
            http.complete(heavy);
        }));
        report("a small submission beside " + work, Numbers.array(seconds));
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
}
