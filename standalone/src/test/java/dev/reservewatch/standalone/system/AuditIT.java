package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.events.Topic;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.standalone.Cli;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case changes the database behind the system's back, and then puts it right. It goes first, while there is little to check. */
@ExtendWith(SharedDemo.class)
@Order(1)
class AuditIT {
    private static final String FIRST_RUN =
            "id = (select subject from report.chain where kind = 'run' order by position limit 1)";

    private final Instance system;

    AuditIT(Instance system) {
        this.system = system;
    }

    @Test
    void anUntouchedSystemVerifiesAndHoldsItsHead() {
        String report = Cli.output("verify", "--url", system.url());

        assertThat(report).matches("(?s)Verified: \\d{3} runs recomputed.*");
        assertThat(system.http()
                        .json("/audit/heads/" + report.strip().replaceFirst("(?s).* ", ""))
                        .path("found")
                        .asBoolean())
                .isTrue();
        assertThat(system.http()
                        .json("/audit/heads/" + "0".repeat(64))
                        .path("found")
                        .asBoolean())
                .isFalse();
    }

    static Stream<Arguments> changes() {
        return Stream.of(
                Arguments.of(
                        "report.run",
                        FIRST_RUN,
                        "update changed set summary = replace(summary, '1', '2')",
                        "is not stored as it was recorded"),
                Arguments.of(
                        "report.run",
                        FIRST_RUN,
                        "update changed set results = (select results from report.run where segment = 'early-maturity' limit 1)",
                        "is not stored as it was recorded"),
                Arguments.of("report.run", FIRST_RUN, "delete from changed", "is no longer stored"),
                Arguments.of(
                        "report.chain", "position = 5", "delete from changed", "entry 5 of the audit trail is missing"),
                Arguments.of(
                        "report.chain",
                        "position in (5, 6)",
                        "update changed set position = 11 - position",
                        "entry 5 of the audit trail does not follow"),
                Arguments.of(
                        "ingest.submission_file",
                        "submission = (select id from ingest.submission where sequence = 2)",
                        "update changed set content = (select event from ingest.submission_part limit 1)",
                        "is not stored as it was recorded"),
                Arguments.of(
                        "triangle.segment_change",
                        "sequence = 3",
                        "update changed set content = (select content from triangle.segment_change where sequence = 2)",
                        "the triangle service does not hold"));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void namesWhatWasChanged(String table, String rows, String change, String finding) throws Exception {
        String replace = "delete from " + table + " where " + rows + "; insert into " + table + " table ";
        system.sql("create table kept as select * from " + table + " where " + rows
                + "; create table changed as table kept; " + change + "; " + replace + "changed");
        try {
            Cli result = Cli.run("verify", "--url", system.url());

            assertThat(result.status()).isEqualTo(1);
            assertThat(result.out()).contains(finding);
        } finally {
            system.sql(replace + "kept; drop table kept, changed");
        }
    }

    @Test
    void aRunOfAnotherEngineIsReportedAsSuch() throws Exception {
        system.http().submit("elder", Samples.HEADER + "2013,2013-12-31,1,1,1\n");
        ObjectNode event =
                (ObjectNode) system.broker().events(Topic.INDICATIONS, "elder").get(0);
        event.put("id", UUID.randomUUID().toString())
                .withObject("/data")
                .put("engineVersion", "0")
                .withObject("/input")
                .put("segment", "elder engine");
        event.withArray("/data/results/methods/0/ultimates").set(0, 7.0);
        system.broker()
                .send(
                        Topic.INDICATIONS,
                        "elder engine",
                        List.of(Json.write(event).getBytes(UTF_8)));
        await().until(() -> !system.http().revisions("elder engine").isEmpty());

        assertThat(Cli.output("verify", "--url", system.url())).contains("1 runs were made by another engine version");
    }
}
