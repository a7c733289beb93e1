package dev.reservewatch.standalone.system;

import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.formats.writing.CellCsv;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The separate services on segments with a prior row, where the methods are most of the work. It needs -Papps. */
class ScalingBenchmark {
    private static final int SEGMENTS = 120;

    @Test
    void oneInstanceOfMethodsAndThenTwo() throws Exception {
        try (Issuer issuer = new Issuer();
                Topology system = new Topology(issuer, null)) {
            Http http = new Http(system.url("gateway")).with("Authorization", "Bearer " + issuer.token(Map.of()));
            for (String service : Topology.SERVICES) {
                system.start(service + "-1");
            }
            Topology.SERVICES.forEach(service -> system.awaitReady(service + "-1"));
            measure(http, "one instance");
            system.start("methods-2");
            system.awaitReady("methods-2");
            measure(http, "two instances");
        }
    }

    private static void measure(Http http, String instances) {
        load(http, "warming " + instances);
        long start = System.nanoTime();
        int runs = load(http, instances);
        System.out.printf(
                "@@ %s of methods: %.0f runs a second%n", instances, runs * 1e9 / (System.nanoTime() - start));
    }

    private static int load(Http http, String name) {
        List<Cell> cells = Fixtures.exampleData("all-prior-medium").cells();
        return http.submit(
                        "unused",
                        CellCsv.of(IntStream.range(0, SEGMENTS).boxed().collect(toMap(i -> name + i, i -> cells))))
                .path("runs")
                .asInt();
    }
}
