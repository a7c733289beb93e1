package dev.reservewatch.standalone.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.events.Topic;
import dev.reservewatch.standalone.Cli;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** It goes late, since its many small segments would crowd the other tests' book. */
@OnSharedDemo
@Order(Integer.MAX_VALUE - 2)
class RecalculationIT {
    private final Instance system;
    private final Http http;

    RecalculationIT(Instance system) {
        this.system = system;
        this.http = system.http();
    }

    @Test
    void eachValuationInScopeGetsOneRevisionWithTheSameFigures() {
        http.submit("redone", Samples.THREE_YEARS);
        List<Map<String, String>> before = http.history("redone");

        String id = Cli.output(
                        "recalculate",
                        "--segment=redone",
                        "--from=2012-06-30",
                        "--reason=Audit & review",
                        "--wait",
                        "--url",
                        system.url())
                .strip();

        assertThat(http.revisions("redone"))
                .containsExactly("2011-12-31#1", "2012-12-31#1", "2012-12-31#2", "2013-12-31#1", "2013-12-31#2");
        assertThat(http.history("redone")).isEqualTo(before);
        assertThat(reason("redone")).isEqualTo("Recalculation: Audit & review");
        JsonNode receipt = http.json("/submissions/" + id);
        assertThat(List.of("kind", "status", "runs"))
                .map(field -> receipt.path(field).asText())
                .containsExactly("recalculation", "complete", "2");
        assertThat(http.get("/submissions/" + id + "/file").text())
                .isEqualTo("{\"segment\":\"redone\",\"from\":\"2012-06-30\"}");
        assertThat(http.post("/submissions/" + id + "/withdrawal?reason=Regret")
                        .expect(409)
                        .text())
                .contains("a recalculation cannot be withdrawn");
    }

    @Test
    void layersAreIncludedAndWithdrawnValuationsAreNot() {
        String listing = "Claim,Date of Loss,As Of,Paid,Incurred\nA,2020-03-04,2020-12-31,100,400\n";
        http.assume("relayered", "layers: {top: {attachment: 250, limit: 100}}");
        http.submit("relayered", listing);
        String wrong = http.submit("relayered", listing.replace("2020-12-31", "2021-12-31"))
                .path("id")
                .asText();
        http.complete(http.post("/submissions/" + wrong + "/withdrawal?reason=Wrong")
                .expect(202)
                .id());

        assertThat(recalculate("segment=relayered").path("runs").asInt()).isEqualTo(2);
        assertThat(recalculate("segment=" + Http.encode("relayered :: top"))
                        .path("runs")
                        .asInt())
                .isEqualTo(1);

        assertThat(http.revisions("relayered"))
                .containsExactly("2020-12-31#1", "2020-12-31#2", "2021-12-31#1", "2021-12-31#2");
        assertThat(http.revisions("relayered :: top"))
                .containsExactly("2020-12-31#1", "2020-12-31#2", "2020-12-31#3", "2021-12-31#1", "2021-12-31#2");
        assertThat(reason("relayered")).isEqualTo("Recalculation");
    }

    @Test
    void aScopeWithNoRunIsRefusedAndNothingIsStored() {
        http.submit("unredone", Samples.THREE_YEARS);

        assertThat(http.post("/recalculations?segment=unheard-of").expect(404).text())
                .contains("there is no segment");
        assertThat(http.post("/recalculations?segment=unredone&valuation=2013-06-30")
                        .expect(404)
                        .text())
                .contains("has no valuation at 2013-06-30");
        for (String scope :
                List.of("valuation=2013-12-31&from=2013-12-31", "segment=", "from=", "segment=a&segment=b")) {
            http.post("/recalculations?" + scope).expect(400);
        }
        http.post("/recalculations", "application/json", "{\"segment\":\"unredone\"}")
                .expect(400);
        assertThat(Cli.run("recalculate", "--segment", "", "--url", system.url())
                        .status())
                .isEqualTo(2);
        assertThat(http.items("/submissions?segment=unredone")).hasSize(1);
    }

    @Test
    void repeatsAndARebuildKeepItsRevisionsAndItVerifies() throws Exception {
        http.submit("rebuilt", Samples.THREE_YEARS);
        recalculate("segment=rebuilt&valuation=2012-12-31");
        String last = http.submit("rebuilt", Samples.HEADER + "2011,2012-12-31,205,,\n")
                .path("id")
                .asText();
        List<String> made = published("rebuilt");
        assertThat(made)
                .containsExactly(
                        "2011-12-31#1", "2012-12-31#1", "2013-12-31#1", "2012-12-31#2", "2012-12-31#3", "2013-12-31#2");

        Broker broker = system.broker();
        broker.send(
                Topic.VALUATIONS,
                "rebuilt",
                broker.records(Topic.VALUATIONS, "rebuilt").stream()
                        .map(ConsumerRecord::value)
                        .toList());
        http.post("/rebuild?segment=rebuilt").expect(202);
        http.complete(last);
        system.sql(
                "delete from triangle.revision where source = 'rebuilt'; delete from triangle.segment_change where segment = 'rebuilt'");
        http.post("/rebuild?segment=rebuilt").expect(202);
        http.complete(last);

        assertThat(published("rebuilt"))
                .isEqualTo(Stream.of(made, made, made).flatMap(List::stream).toList());
        assertThat(http.revisions("rebuilt")).containsExactlyInAnyOrderElementsOf(made);
        assertThat(Cli.output("verify", "--url", system.url())).startsWith("Verified");
    }

    /** No other test has a valuation so early. These 320 runs are more than are let in at once. */
    @Test
    void aDateAcrossTheBookIsPacedToCompletion() {
        http.submit(
                "unused",
                IntStream.range(0, 320)
                        .mapToObj(i -> "paced-" + i + ",1971,1971-12-31,1\n")
                        .collect(joining("", "segment,origin,valuation,paid\n", "")));

        JsonNode receipt = recalculate("valuation=1971-12-31");

        assertThat(receipt.path("segments").asInt()).isEqualTo(320);
        assertThat(receipt.path("runs").asInt()).isEqualTo(320);
        assertThat(http.revisions("paced-99")).containsExactly("1971-12-31#1", "1971-12-31#2");
    }

    private JsonNode recalculate(String query) {
        return http.complete(http.post("/recalculations?" + query).expect(202).id());
    }

    private String reason(String segment) {
        return http.json("/segments/" + segment + "/working").at("/run/reason").asText();
    }

    /** Every revision that the triangle service has published for a segment, in order. */
    private List<String> published(String segment) throws IOException {
        return system.broker().events(Topic.TRIANGLES, segment).stream()
                .map(event -> event.path("data"))
                .filter(data -> data.has("revision"))
                .map(data -> data.path("valuation").asText() + "#" + data.path("revision"))
                .toList();
    }
}
