package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.events.Topic;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.standalone.Cli;
import java.io.IOException;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A small book with a row in every table. Each case changes the database behind the system's back, and then puts it right. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AuditIT {
    /** The columns that {@code verify} does not check, as patterns, each with its reason. */
    private static final Map<String, String> EXCUSED = Map.of(
            "\\w+\\.(outbox|inbox|fragment|deferred|rates_on_their_way)\\..*",
            "Messages in transit. What they lead to is checked where it is stored.",
            "ingest\\.dead_letter\\..*",
            "It has no effect unless it is replayed, and is then a message in transit.",
            "ingest\\.saved_reading\\..*",
            "It is only offered, and the mapping that a submission used is in the trail.",
            "report\\.inquiry\\..*",
            "An answer is there for a moment, and only the approval that asked knows its id.",
            "report\\.webhook\\..*",
            "It moves with each delivery, and the feed that is delivered is in the trail.",
            "\\w+\\.flyway_schema_history\\..*",
            "Flyway checks it at each start.",
            "\\w+\\.unsealed\\..*",
            "It is empty once the service has started.",
            "ingest\\.submission_part\\.released_at",
            "It only paces the sending.",
            "report\\.segment\\.changed_at",
            "It only delays an overdue alert by seconds.",
            "(ingest\\.(submission_part|assumption_document)|triangle\\.\\w+)\\.id",
            "Nothing refers to it.");

    private static final String FIRST_RUN =
            "id = (select subject from report.chain where kind = 'run' order by position limit 1)";
    private static final String LATEST = Samples.HEADER + "2013,2013-12-31,%d,200,440\n";
    private static final String REQUEST = "{valuation: 2013-12-31, segments: [%s]}";

    private final Instance system = new Instance("audit", "serve");
    private final Http http = system.http();
    private final Closes closes = new Closes(http);
    private String head;

    @BeforeAll
    void fillEveryTable() throws IOException {
        system.start();
        http.assume("small", "{currency: EUR, tail: {factor: 1.05}, alerts: {minimum: 0}}");
        http.submit("small", Samples.THREE_YEARS);
        http.submit("small", LATEST.formatted(150));
        closes.acknowledge("small");
        http.complete(http.post("/submissions/"
                        + http.submit("small", LATEST.formatted(152)).path("id").asText() + "/withdrawal?reason=Wrong")
                .expect(202)
                .id());
        http.submit("unseen", Samples.THREE_YEARS);
        http.submit("unseen", LATEST.formatted(170));
        http.post(
                        "/reviews",
                        "application/yaml",
                        "{comment: Seen, runs: [{segment: unseen, valuation: 2013-12-31, revision: 2}]}")
                .expect(200);
        try (Users users = Users.of(system)) {
            closes.acknowledge("small");
            head = closes.approve(closes.prepare(REQUEST.formatted("small")))
                    .expect(200)
                    .json()
                    .at("/decision/chainHead")
                    .asText();
            assertThat(users.system()
                            .http()
                            .as(Roles.VIEWER)
                            .json("/feeds/closes")
                            .findValue("chainHead")
                            .asText())
                    .isEqualTo(head);
        }
    }

    @AfterAll
    void stop() throws IOException {
        system.close();
    }

    @Test
    @Order(1)
    void anUntouchedSystemVerifiesAndSaysWhatWasChecked() {
        assertThat(Cli.output("verify", "--url", system.url()))
                .startsWith("Verified: 10 runs recomputed")
                .contains("Checked: that the book's figures", "Not checked: that the trail was not cut short");
        assertThat(Cli.output("verify", "--url", system.url(), "--head", head))
                .contains("Checked: that the head")
                .doesNotContain("submission that", "submissions that");
        assertThat(Cli.run("verify", "--url", system.url(), "--head", "0".repeat(64))
                        .out())
                .startsWith("Differs: the head");
    }

    Stream<Catalogue.Column> columns() throws Exception {
        List<Catalogue.Column> all = Catalogue.of(system);
        EXCUSED.keySet()
                .forEach(excuse -> assertThat(all)
                        .as("columns for " + excuse)
                        .anyMatch(column -> column.toString().matches(excuse)));
        return all.stream().filter(column -> EXCUSED.keySet().stream().noneMatch(column.toString()::matches));
    }

    @ParameterizedTest
    @MethodSource("columns")
    @Order(2)
    void anEditOfAnyColumnIsNamed(Catalogue.Column column) throws Exception {
        assertThat(verdictAfter(column.table(), column.edit()))
                .startsWith("Differs: ")
                .containsPattern(Pattern.quote(column.table()) + "\\b");
    }

    static Stream<Arguments> changes() {
        return Stream.of(
                Arguments.of("report.run", "delete from %s where " + FIRST_RUN, "is no longer stored"),
                Arguments.of(
                        "report.chain", "delete from %s where position = 5", "entry 5 of the audit trail is missing"),
                Arguments.of(
                        "report.chain",
                        "delete from %s where position = (select max(position) from %<s)",
                        "is not in the audit trail"),
                Arguments.of(
                        "report.alert",
                        "update %s set superseded_at = now() where superseded_at is null",
                        "is not in the audit trail"),
                Arguments.of("report.alert", "update %s set superseded_at = null", "is no longer stored"),
                Arguments.of(
                        "report.alert",
                        "update %s set acknowledgement = (select id from report.acknowledgement order by at limit 1) where segment = 'unseen'",
                        "is not the one that the trail gives it"),
                Arguments.of("report.alert", "delete from %s", "is no longer stored"),
                Arguments.of("report.segment", "delete from %s", "does not follow from its runs"),
                Arguments.of(
                        "ingest.assumption_document",
                        "update %s set version = replace(version, '1.05', '1.01')",
                        "is not as it was sealed"),
                Arguments.of(
                        "ingest.assumption_document",
                        "insert into %s select gen_random_uuid(), 2, null, version from %<s",
                        "is not as it was sealed"),
                Arguments.of(
                        "ingest.submission",
                        "insert into %s select gen_random_uuid(), 0, kind, 'another', reason, accepted_at, sha256 from %<s where sequence = 1",
                        "comes before the first"),
                Arguments.of("triangle.revision", "delete from %s where revision = 4", "are not those of its runs"),
                Arguments.of(
                        "triangle.segment_change",
                        "update %s set content = (select content from %<s where sequence = 2) where sequence = 3",
                        "the triangle service does not hold"));
    }

    @ParameterizedTest
    @MethodSource("changes")
    @Order(3)
    void soIsARowThatComesOrGoesOrTakesAnothersValue(String table, String change, String finding) throws Exception {
        assertThat(verdictAfter(table, change.formatted(table)))
                .startsWith("Differs: ")
                .contains(finding);
    }

    /** Whoever can edit the database can also switch off its foreign keys. */
    private String verdictAfter(String table, String change) throws Exception {
        String unchecked = "set session_replication_role = replica; ";
        system.sql(unchecked + "create table kept as table " + table + "; " + change);
        try {
            return Cli.run("verify", "--url", system.url()).out();
        } finally {
            system.sql(unchecked
                    + "delete from %s; insert into %<s overriding system value table kept; drop table kept"
                            .formatted(table));
        }
    }

    @Test
    @Order(4)
    void aCorrectionThatArrivesBetweenALossAndARebuildIsKept() throws Exception {
        http.submit("lost", Samples.THREE_YEARS);
        http.submit("lost", LATEST.formatted(130));
        system.sql("delete from triangle.revision; delete from triangle.segment_change");

        http.submit("lost", LATEST.formatted(140));
        assertThat(http.revisions("lost")).endsWith("2013-12-31#1", "2013-12-31#2", "2013-12-31#3");
        http.post("/rebuild").expect(202);
        http.items("/submissions")
                .forEach(receipt -> http.complete(receipt.path("id").asText()));

        assertThat(http.revisions("lost")).hasSize(5);
        assertThat(http.history("lost"))
                .filteredOn(row -> row.get("origin").equals("2013"))
                .isNotEmpty()
                .allMatch(row -> row.get("paid").equals("140"));
        assertThat(Cli.output("verify", "--url", system.url(), "--head", head)).startsWith("Verified: 15 runs");
    }

    @Test
    @Order(5)
    void aCloseIsNotApprovedWhileACorrectionIsOrMayBeOnItsWay() throws Exception {
        try (Users users = Users.of(system);
                Connection database = users.system().database();
                Statement statement = database.createStatement()) {
            closes.acknowledge("lost");
            String close = closes.prepare(REQUEST.formatted("lost"));
            database.setAutoCommit(false);
            statement.execute("lock table triangle.inbox");
            String correction = http.as(Roles.SUBMITTER).offer("lost", LATEST.formatted(145));
            assertThat(closes.approve(close).expect(409).text()).contains(correction, "is still on its way");

            statement.execute("lock table ingest.inbox");
            assertThat(closes.approve(close).expect(503).text()).contains("has not said whether");

            database.rollback();
            closes.approver().complete(correction);
            assertThat(closes.approve(close).expect(409).text()).contains("has been revised");
        }
    }

    @Test
    @Order(6)
    void aReportServiceThatHasLostEverythingAsksForIt() throws Exception {
        system.sql(
                "truncate report.chain, report.submission, report.submission_seal, report.run, report.run_working, report.segment, report.feed, report.alert, report.acknowledgement, report.review, report.close cascade");

        http.submit("lost", LATEST.formatted(146));

        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(
                                Cli.run("verify", "--url", system.url()).out())
                        .startsWith("Verified: 17 runs"));
    }

    @Test
    @Order(7)
    void aRunOfAnotherEngineIsReportedAsSuch() throws Exception {
        ObjectNode event =
                (ObjectNode) system.broker().events(Topic.INDICATIONS, "lost").get(0);
        event.put("id", UUID.randomUUID().toString())
                .withObject("/data")
                .put("engineVersion", "0")
                .withObject("/input")
                .put("segment", "elder engine")
                .withObject("/cause")
                .put("submission", UUID.randomUUID().toString());
        event.withArray("/data/results/methods/0/ultimates").set(0, 7.0);
        system.broker()
                .send(
                        Topic.INDICATIONS,
                        "elder engine",
                        List.of(Json.write(event).getBytes(UTF_8)));
        await().until(() -> !http.revisions("elder engine").isEmpty());

        assertThat(Cli.output("verify", "--url", system.url())).contains("1 runs were made by another engine version");
    }
}
