package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.events.Topic;
import dev.reservewatch.formats.reference.Fixtures;
import java.io.IOException;
import java.sql.Connection;
import java.sql.Statement;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guarantees of docs/architecture.md. {@link CrashDrill} holds the one about crashes. */
@OnSharedDemo
class GuaranteesIT {
    private static final String RESTATEMENT = Samples.HEADER + "2011,2012-12-31,205,,\n2012,2012-12-31,111,,\n";

    private final Instance system;
    private final Http http;

    GuaranteesIT(Instance system) {
        this.system = system;
        this.http = system.http();
    }

    @Test
    void aRunSeesNoLaterCellOrAssumption() {
        http.submit("foresight", Samples.THREE_YEARS);
        List<Map<String, String>> before = http.history("foresight");

        http.assume("foresight", "effective: 2014-12-31\ntail: {factor: 2}");
        http.submit("foresight", Samples.HEADER + "2011,2014-12-31,900,900,400\n");

        assertThat(http.history("foresight")).startsWith(before.toArray(Map[]::new));
        assertThat(http.revisions("foresight"))
                .containsExactly("2011-12-31#1", "2012-12-31#1", "2013-12-31#1", "2014-12-31#1");
        assertThat(total("foresight", "2014-12-31", "2011").path("ultimate").asDouble())
                .isCloseTo(1800, within(1e-9));
    }

    @Test
    void aRestatementAddsOneRevisionToEachValuationThatItAffects() {
        http.submit("restated", Samples.THREE_YEARS);
        List<Map<String, String>> first = http.csv("/indications?segment=restated");

        String id = http.post("/submissions?segment=restated&reason=Salvage", "text/csv", RESTATEMENT)
                .expect(202)
                .id();
        http.complete(id);

        assertThat(http.revisions("restated"))
                .containsExactly("2011-12-31#1", "2012-12-31#1", "2012-12-31#2", "2013-12-31#1", "2013-12-31#2");
        assertThat(http.csv("/indications?segment=restated&revision=1")).isEqualTo(first);
        assertThat(http.get("/segments/restated/triangle?valuation=2012-12-31&revision=1")
                        .text())
                .contains("\"paid\":200")
                .doesNotContain("\"paid\":205");
        JsonNode run = http.json("/segments/restated/working").path("run");
        assertThat(List.of("submission", "reason", "author"))
                .map(field -> run.path(field).asText())
                .containsExactly(id, "Salvage", "local");
        assertThat(http.get("/submissions/" + id + "/file").text()).isEqualTo(RESTATEMENT);
    }

    @Test
    void anAssumptionRevisesValuationsFromItsEffectiveDate() {
        http.submit("assumed", Samples.THREE_YEARS);

        http.assume("assumed", "effective: 2013-06-30\ntail: {method: none}");

        assertThat(http.revisions("assumed"))
                .containsExactly("2011-12-31#1", "2012-12-31#1", "2013-12-31#1", "2013-12-31#2");
        assertThat(total("assumed", "2013-12-31", "2013").path("ultimate").asDouble())
                .isCloseTo(120 * 2 * 1.25, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void diagonalsInAnyOrderGiveTheBitsOfAnalyze(int seed) throws IOException {
        String segment = "shuffled-" + seed;
        String assumptions = seed == 1 ? Fixtures.exampleAssumptions("all-prior-low") : "{}";
        List<String> diagonals = Samples.diagonals("all-prior-low");
        List<Map<String, String>> expected = Samples.analyzed(segment, assumptions, diagonals);
        diagonals.addAll(List.copyOf(diagonals.subList(2, 5)));
        Collections.shuffle(diagonals, new Random(seed));

        http.assume(segment, assumptions);
        diagonals.stream().map(table -> http.offer(segment, table)).toList().forEach(http::complete);

        assertThat(http.history(segment)).isEqualTo(expected);
    }

    @Test
    void aRepeatAddsNothingAndAnOlderFileRestoresItsValues() {
        http.submit("resent", Samples.THREE_YEARS);
        List<Map<String, String>> original = http.history("resent");

        assertThat(http.submit("resent", Samples.THREE_YEARS.replace(",100,", ",100.00,"))
                        .path("runs")
                        .asInt())
                .isZero();
        http.submit("resent", RESTATEMENT);
        assertThat(http.history("resent")).isNotEqualTo(original);
        http.submit("resent", Samples.THREE_YEARS);

        assertThat(http.history("resent")).isEqualTo(original);
    }

    @Test
    void redeliveredEventsChangeNothing() throws IOException {
        http.submit("redelivered", Samples.THREE_YEARS);
        http.submit("redelivered", RESTATEMENT);
        List<Map<String, String>> before = http.csv("/indications?segment=redelivered&revision=all");
        Broker broker = system.broker();

        for (Topic topic : List.of(Topic.VALUATIONS, Topic.TRIANGLES, Topic.INDICATIONS)) {
            broker.send(
                    topic,
                    "redelivered",
                    broker.records(topic, "redelivered").stream()
                            .map(ConsumerRecord::value)
                            .toList());
        }
        // This follows the repeats through each partition, so once it is complete they have all been read.
        http.submit("redelivered", RESTATEMENT);

        assertThat(http.csv("/indications?segment=redelivered&revision=all")).isEqualTo(before);
        assertThat(broker.records(Topic.DEAD_LETTERS, "redelivered")).isEmpty();
    }

    @Test
    void aBadTableIsRefusedWhole() {
        Http.Reply reply = http.post(
                        "/submissions",
                        "text/csv",
                        "segment,origin,valuation,paid\nrefused,2013,2013-12-31,1\nrefused,2012,2013-12-31,x\n")
                .expect(400);

        assertThat(reply.headers().firstValue("Content-Type")).get().asString().startsWith("application/problem+json");
        assertThat(reply.json().path("row").asInt()).isEqualTo(3);
        assertThat(reply.json().path("column").asText()).isEqualTo("paid");
        http.submit("refused", Samples.HEADER + "2010,2010-12-31,1,1,1\n");
        assertThat(http.revisions("refused")).containsExactly("2010-12-31#1");
    }

    @Test
    void dataOnAnotherCalendarIsRefusedBeforeItIsAccepted() {
        http.submit("annual", Samples.THREE_YEARS);

        assertThat(http.post("/submissions?segment=annual", "text/csv", Samples.HEADER + "2013Q4,2013-12-31,1,1,1\n")
                        .expect(400)
                        .text())
                .contains("one grain");
    }

    @Test
    void aRunRecordsWhatItTakesToRepeatIt() {
        http.assume("recorded", "seed: 42");
        http.submit("recorded", Samples.THREE_YEARS);

        JsonNode detail = http.json("/segments/recorded/working");

        assertThat(detail.at("/run/seed").asLong()).isEqualTo(42);
        assertThat(detail.at("/run/dataRevision").asInt()).isEqualTo(2);
        assertThat(detail.at("/run/engineVersion").asText()).isEqualTo(Run.ENGINE_VERSION);
        assertThat(detail.at("/assumptions/0/settings/seed").asLong()).isEqualTo(42);
    }

    @Test
    void aMethodThatCannotAnswerDeclinesAndTheOthersRun() {
        http.submit("thin", "origin,valuation,paid\n2012,2012-12-31,10\n2012,2013-12-31,20\n2013,2013-12-31,0\n");

        assertThat(http.csv("/indications?segment=thin&valuation=2013-12-31&method=paid-bf"))
                .extracting(
                        row -> row.get("origin"),
                        row -> row.get("status"),
                        row -> row.get("ultimate"),
                        row -> row.get("note"))
                .containsExactly(tuple("total", "declined", "", "There is no premium."));
        assertThat(total("thin", "2013-12-31", "total").path("ultimate").asDouble())
                .isEqualTo(20);
        assertThat(total("thin", "2013-12-31", "total").path("ibnr").isNull()).isTrue();
    }

    @Test
    void anUnreadableRecordIsSetAsideAndBlocksNoSegment() throws IOException {
        Broker broker = system.broker();
        for (Topic topic : List.of(Topic.VALUATIONS, Topic.TRIANGLES, Topic.INDICATIONS, Topic.PROGRESS)) {
            broker.send(topic, "poisoned", Collections.nCopies(2, "not an event".getBytes(UTF_8)));
        }

        http.submit("poisoned", Samples.THREE_YEARS);

        assertThat(http.revisions("poisoned")).hasSize(3);
        await().untilAsserted(() ->
                assertThat(broker.events(Topic.DEAD_LETTERS, "poisoned")).hasSize(8));
        // This one follows them all, under the same key.
        broker.send(Topic.VALUATIONS, "poisoned", List.of("nor is this".getBytes(UTF_8)));
        await().untilAsserted(() -> assertThat(http.items("/dead-letters"))
                .filteredOn(letter -> letter.path("key").asText().equals("poisoned"))
                .as("one for each record, though four came twice")
                .hasSize(5));
    }

    @Test
    void oneSegmentsFailureFailsItsSubmissionUntilItIsReplayed() throws Exception {
        try (Connection database = system.database();
                Statement sql = database.createStatement()) {
            sql.execute("alter table report.run add constraint doomed check (segment <> 'doomed') not valid");
            String table = "segment,origin,valuation,paid\ndoomed,2013,2013-12-31,1\nspared,2013,2013-12-31,1\n";

            JsonNode receipt = http.settled(http.offer("unused", table));

            assertThat(receipt.path("status").asText()).isEqualTo("failed");
            assertThat(receipt.path("cause").asText()).startsWith("doomed: the report service");
            await().untilAsserted(() -> assertThat(http.revisions("spared")).containsExactly("2013-12-31#1"));

            sql.execute("alter table report.run drop constraint doomed");
            JsonNode letter = await().until(
                            () -> http.items("/dead-letters").stream()
                                    .filter(item -> item.path("key").asText().equals("doomed"))
                                    .findFirst(),
                            Optional::isPresent)
                    .orElseThrow();
            http.post("/dead-letters/" + letter.path("id") + "/replay").expect(202);
            http.complete(receipt.path("id").asText());
            assertThat(http.revisions("doomed")).containsExactly("2013-12-31#1");
        }
    }

    @Test
    void anEventLargerThanAKafkaMessageArrivesWhole() throws IOException {
        StringBuilder table = new StringBuilder("origin,valuation,premium,paid\n1990-01,2019-12-31,1,1\n");
        Random random = new Random(1);
        for (YearMonth origin = YearMonth.of(1990, 1); origin.getYear() < 2019; origin = origin.plusMonths(1)) {
            for (YearMonth date = origin; date.getYear() < 2019; date = date.plusMonths(1)) {
                table.append(
                        origin + "," + date.atEndOfMonth() + "," + random.nextLong(1_000_000_000_000_000L) + ",\n");
            }
        }

        http.submit("large", table.toString());

        assertThat(http.csv("/segments/large/triangle")).hasSize(1 + 348 * 349 / 2);
        assertThat(system.broker().records(Topic.TRIANGLES, "large")).hasSizeGreaterThan(2);
    }

    private JsonNode total(String segment, String valuation, String origin) {
        return http
                .items("/indications?method=paid-chain-ladder&segment=" + segment + "&valuation=" + valuation)
                .stream()
                .filter(row -> row.path("origin").asText().equals(origin))
                .findFirst()
                .orElseThrow();
    }
}
