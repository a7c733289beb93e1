package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.formats.reference.Fixtures;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@OnSharedDemo
class DriftIT {
    private final Http http;

    DriftIT(Instance system) {
        this.http = system.http();
    }

    @ParameterizedTest
    @CsvSource({
        "all-prior-medium, paid-chain-ladder, 2012",
        "all-prior-medium, selected, 2009",
        "synthetic-auto-east, relative-unpaid-4, 2024",
        "excess-claims :: 250k xs 250k, layer-simulation, 2024"
    })
    void theChangeRunsFromOneStoredTotalToTheOther(String segment, String method, int from) {
        JsonNode change = http.json(
                "/segments/" + Http.encode(segment) + "/change?method=" + method + "&from=" + from + "-12-31");
        List<JsonNode> totals =
                http.items("/indications?segment=" + Http.encode(segment) + "&method=" + method).stream()
                        .filter(row -> row.path("origin").asText().equals("total"))
                        .toList();

        assertThat(change.path("opening").asDouble())
                .isEqualTo(Fixtures.only(
                                totals, row -> row.path("valuation").asText().startsWith(String.valueOf(from)))
                        .path("unpaid")
                        .asDouble());
        assertThat(change.path("closing").asDouble())
                .isEqualTo(totals.get(totals.size() - 1).path("unpaid").asDouble());
        assertThat(change.path("steps")
                        .valueStream()
                        .mapToDouble(step -> step.path("amount").asDouble())
                        .sum())
                .isCloseTo(
                        change.path("closing").asDouble()
                                - change.path("opening").asDouble(),
                        within(1e-6));
        assertThat(change.at("/steps/0/amount").asDouble()).isZero();
    }

    @Test
    void anAlertIsSupersededAndNeverRepeated() {
        String restatement = Samples.HEADER + "2012,2013-12-31,%d,,\n";
        http.submit("alerted", Samples.THREE_YEARS);
        http.submit("alerted", restatement.formatted(240));
        JsonNode first = Fixtures.only(restated("current"), alert -> true);
        String shown = Instant.now().toString();
        assertThat(first.path("message").asText()).contains("paid for 2012 went from 220 to 240");
        http.post("/alerts/" + first.path("id").asText() + "/acknowledgement?comment=Known")
                .expect(200);

        http.assume("alerted", "tail: {factor: 1.01}");
        assertThat(restated("all"))
                .singleElement()
                .satisfies(
                        alert -> assertThat(alert.at("/acknowledgement/comment").asText())
                                .isEqualTo("Known"));

        http.submit("alerted", restatement.formatted(260));
        assertThat(restated("open"))
                .singleElement()
                .satisfies(alert -> assertThat(alert.path("supersedes")).isEqualTo(first.path("id")));
        assertThat(restated("current&at=" + shown))
                .extracting(alert -> alert.path("id"))
                .containsExactly(first.path("id"));
        assertThat(http.get("/indications?segment=alerted&at=" + shown).text())
                .contains("\"paid\":240.0")
                .doesNotContain("\"paid\":260.0");
        assertThat(http.json("/segments/alerted/change?method=paid-chain-ladder&fromRevision=1")
                        .path("steps")
                        .valueStream()
                        .filter(step -> step.path("amount").asDouble() != 0))
                .extracting(step -> step.path("name").asText())
                .containsExactly("restated-data", "changed-assumptions");

        http.submit("alerted", restatement.formatted(220));
        assertThat(restated("current")).isEmpty();
    }

    private List<JsonNode> restated(String status) {
        return http.items("/alerts?segment=alerted&status=" + status).stream()
                .filter(alert -> alert.path("rule").asText().equals("restated"))
                .toList();
    }

    @Test
    void anOverdueDiagonalIsRaisedAndClearedWhenItArrives() {
        http.assume("late", "alerts: {dueAfterDays: 30}");
        http.submit("late", Samples.THREE_YEARS);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> http.get("/alerts?segment=late&valuation=2014-12-31")
                        .text()
                        .contains("was due by 2015-01-30"));

        http.submit("late", Samples.HEADER + "2013,2014-12-31,240,280,440\n");

        assertThat(http.get("/alerts?segment=late&valuation=2014-12-31").text()).doesNotContain("overdue");
    }

    @Test
    void aTotalNeverMixesCurrenciesAndNamesWhatItLeavesOut() {
        List<JsonNode> auto = http.items("/rollups?by=line&method=booked").stream()
                .filter(total -> total.at("/tags/line").asText().equals("auto"))
                .toList();
        double unpaid = Stream.of("east", "west")
                .mapToDouble(entity -> http.json("/segments/synthetic-auto-" + entity + "/change?method=booked")
                        .path("closing")
                        .asDouble())
                .sum();

        assertThat(auto).extracting(total -> total.path("currency").asText()).containsExactly("EUR", "USD");
        assertThat(auto.get(1).path("unpaid").asDouble()).isEqualTo(unpaid);
        assertThat(Fixtures.only(
                                http.items("/rollups?by=entity&valuation=2025-12-31"),
                                total -> total.at("/tags/entity").asText().equals("europe"))
                        .path("stale")
                        .toString())
                .isEqualTo("[\"synthetic-auto-europe\"]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"all-prior-medium", "excess-claims :: 500k xs 500k"})
    void everyTableDownloads(String segment) {
        String tables = "/segments/" + Http.encode(segment) + "/tables";

        assertThat(http.items(tables))
                .hasSizeGreaterThan(20)
                .allSatisfy(name -> assertThat(http.get(tables + "/" + name.asText() + "?format=csv")
                                .expect(200)
                                .text())
                        .isNotBlank());
    }
}
