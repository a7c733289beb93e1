package dev.reservewatch.standalone.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.standalone.system.Http;
import dev.reservewatch.standalone.upgrade.Manifest.Diagonal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What three people do to an empty system, so that it holds something of every kind that can be stored. */
record InventedBook(Http preparer, Http reviewer) {
    static final Map<String, String> ROLES =
            Map.of("preparer", "submitter,actuary", "reviewer", "approver", "reader", "viewer");
    static final String PASSWORD = "an invented book";

    /** Starts the name of each segment that is left with a diagonal on its way. */
    static final String WAITING = "waiting-";

    /** The code for testing, which keeps those segments out of the other roll-ups. */
    static final String WAITING_CURRENCY = "XTS";

    private static final List<String> CLOSED = List.of("synthetic-auto-east", "synthetic-liability-west");
    private static final String HEADER = "origin,valuation,paid,reported,premium\n";
    private static final String HISTORY = HEADER + """
            2011,2011-12-31,100,180,400
            2011,2012-12-31,200,240,400
            2012,2012-12-31,110,190,420
            """;
    private static final String NEXT = HEADER + """
            2011,2013-12-31,250,260,400
            2012,2013-12-31,220,270,420
            2013,2013-12-31,120,200,440
            """;
    private static final String CLOSE = """
            valuation: %1$d-12-31
            reviewDate: %2$d-01-15
            segments: [synthetic-auto-east, synthetic-liability-west]
            methods: {synthetic-liability-west: reported-bf}
            adjustments: [{segment: synthetic-auto-east, origin: 2023, ultimate: 90000000, reason: A verdict}]
            surplus: {2022-12-31: 400000000, 2023-12-31: 420000000, 2024-12-31: 450000000, 2025-12-31: 470000000}
            discountRates: {1: 0.03, 10: 0.04}
            accounts: {caseLiability: "2100"}
            comment: Year end
            """;

    /** No diagonal can fall due as the calendar moves, and one has been overdue since 2014. */
    void stopTheCalendar() {
        assumeForAll("alerts: {disabled: [overdue]}");
        preparer.assume("dormant", "alerts: {disabled: [], dueAfterDays: 45}");
        preparer.submit("dormant", HISTORY);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> preparer.json("/alerts").findValuesAsText("rule").contains("overdue"));
    }

    void loadExamples(Path examples) throws IOException {
        try (Stream<Path> folders = Files.list(examples)) {
            for (Path example : folders.filter(Files::isDirectory).sorted().toList()) {
                load(example);
            }
        }
    }

    private void load(Path example) throws IOException {
        String name = example.getFileName().toString();
        String assumptions = Files.readString(example.resolve("assumptions.yaml"));
        String data = Files.readString(example.resolve("data.csv"));
        if (name.equals("synthetic-book")) {
            // Its other segments would double the size, and hold nothing of another kind.
            assumeForAll(assumptions);
            data = data.lines()
                    .filter(line ->
                            line.startsWith("segment,") || CLOSED.stream().anyMatch(line::startsWith))
                    .collect(joining("\n"));
        } else {
            preparer.assume(name, assumptions);
        }
        preparer.submit(name, data);
    }

    private void assumeForAll(String yaml) {
        preparer.complete(preparer.send("PUT", "/api/v1/assumptions", "application/yaml", yaml.getBytes(UTF_8))
                .expect(202)
                .id());
    }

    void withdrawADiagonal() {
        preparer.submit("marine", HISTORY);
        String mistaken = preparer.submit("marine", NEXT).path("id").asText();
        preparer.complete(preparer.post("/submissions/" + mistaken + "/withdrawal?reason=The%20wrong%20file")
                .expect(202)
                .id());
    }

    /** A segment with a restatement and later assumptions. Returns its next diagonal. */
    Diagonal reviseMotor() {
        String assumptions = "{effective: 2012-12-31, reason: A longer tail, tail: {factor: 1.05}}";
        preparer.submit("motor", HISTORY.replace(",100,", ",90,"));
        preparer.submit("motor", HISTORY);
        preparer.assume("motor", assumptions);
        return new Diagonal("motor", assumptions, HISTORY, "2013-12-31", NEXT);
    }

    /** A segment that can raise no alert, whatever the engine. Returns its next diagonal. */
    Diagonal startWaiting(String place) {
        String assumptions = "{currency: " + WAITING_CURRENCY + ", alerts: {minimum: 1000000000}}";
        preparer.assume(WAITING + place, assumptions);
        preparer.submit(WAITING + place, HISTORY);
        return new Diagonal(WAITING + place, assumptions, HISTORY, "2013-12-31", NEXT);
    }

    /** One attempt is rejected, the next is approved, and then its data is restated. Returns the approved one. */
    String close2024() {
        reviewer.post("/closes/" + prepare(2024) + "/rejection?comment=Not%20yet")
                .expect(200);
        String close = prepare(2024);
        reviewer.post("/closes/" + close + "/approval?comment=Agreed").expect(200);
        preparer.submit(CLOSED.get(1), "origin,valuation,paid\n2024,2024-12-31,9000000\n");
        return close;
    }

    /** Leaves nothing in the way of its approval. */
    String prepare(int year) {
        for (String segment : CLOSED) {
            for (JsonNode alert : preparer.items("/alerts?segment=" + segment)) {
                if (!alert.path("status").asText().equals("acknowledged")) {
                    preparer.post("/alerts/" + alert.path("id").asText() + "/acknowledgement?comment=Seen")
                            .expect(200);
                }
            }
        }
        return preparer.post("/closes", "application/yaml", CLOSE.formatted(year, year + 1))
                .expect(201)
                .id();
    }
}
