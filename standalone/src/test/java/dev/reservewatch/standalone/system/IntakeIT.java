package dev.reservewatch.standalone.system;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.standalone.Cli;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

@OnSharedDemo
class IntakeIT {
    private static final String LISTING =
            "Claim,Date of Loss,As Of,Paid,Incurred\nSECRET-1,2020-03-04,2020-12-31,100,400\nSECRET-2,2020-05-06,2020-12-31,0,300\n";

    private final Instance system;
    private final Http http;

    IntakeIT(Instance system) {
        this.system = system;
        this.http = system.http();
    }

    @Test
    void aDryRunShowsWhatWouldBeRestatedAndStoresNothing() {
        http.submit("rehearsed", Samples.THREE_YEARS);

        JsonNode review = http.post(
                        "/submissions?segment=rehearsed&measure=paid&dryRun=true",
                        "text/csv",
                        "AY,12,24\n2012,110,225\n2013,120\n")
                .expect(200)
                .json();

        assertThat(review.path("restated").toString())
                .isEqualTo(
                        "[{\"segment\":\"rehearsed\",\"origin\":\"2012\",\"valuation\":\"2013-12-31\",\"measure\":\"paid\",\"was\":220,\"now\":225}]");
        assertThat(review.at("/reading/segments/0/latestDiagonal/paid").asInt()).isEqualTo(345);
        assertThat(http.items("/submissions?segment=rehearsed")).hasSize(1);
    }

    @Test
    void aWarningAgainstEarlierDataStaysWithTheSubmission() {
        http.submit("thousands", Samples.THREE_YEARS);

        String id = http.offer("thousands", "origin,valuation,paid\n2013,2014-12-31,240000\n");

        assertThat(http.json("/submissions/" + id).at("/reading/warnings/0").asText())
                .contains("change of units");
    }

    @Test
    void aWithdrawalReturnsTheFiguresAndKeepsBothSteps() {
        http.submit("undone", Samples.THREE_YEARS);
        List<Map<String, String>> before = http.history("undone");
        String data = http.submit("undone", Samples.HEADER + "2013,2013-12-31,999,999,\n2013,2014-12-31,5,5,\n")
                .path("id")
                .asText();
        String assumptions =
                http.assume("undone", "tail: {factor: 2}").path("id").asText();

        Cli.output("withdraw", data, "--reason", "Wrong segment", "--url", system.url(), "--wait");
        http.complete(http.post("/submissions/" + assumptions + "/withdrawal?reason=Mistyped")
                .expect(202)
                .id());

        assertThat(http.history("undone")).isEqualTo(before);
        assertThat(http.revisions("undone")).contains("2013-12-31#2", "2013-12-31#5", "2014-12-31#3");
        assertThat(http.json("/segments/undone/triangle").path("valuation").asText())
                .isEqualTo("2013-12-31");
        assertThat(http.json("/segments/undone/sources").path("submissions").findValuesAsText("withdrawn"))
                .containsExactly("false", "true", "false", "false", "false");
        http.post("/submissions/" + data + "/withdrawal?reason=Again").expect(409);
    }

    @Test
    void aWithdrawnFileNoLongerFixesTheCalendar() {
        String wrong = http.submit("regrained", Samples.THREE_YEARS).path("id").asText();
        http.complete(http.post("/submissions/" + wrong + "/withdrawal?reason=Wrong")
                .expect(202)
                .id());

        assertThat(http.get("/segments").text() + http.get("/book").text()).doesNotContain("regrained");
        assertThat(http.submit("regrained", Samples.HEADER + "2013Q4,2013-12-31,1,1,1\n")
                        .path("runs")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void layersFollowTheirClaimsAndTheirTerms() {
        http.assume("claimed", "layers: {top: {attachment: 250, limit: 100}}");
        http.submit("claimed", LISTING);
        assertThat(layerReported()).isEqualTo(150);

        String corrected = http.submit("claimed", LISTING.replaceAll("SECRET-2.*\n", ""))
                .path("id")
                .asText();
        assertThat(layerReported()).isEqualTo(100);
        assertThat(http.json("/submissions/" + corrected)
                        .path("reading")
                        .path("warnings")
                        .toString())
                .contains("lacks 1 of the claims")
                .doesNotContain("SECRET");

        http.assume("claimed", "layers: {top: {attachment: 350, limit: 100}}");
        assertThat(layerReported()).isEqualTo(50);
        assertThat(http.revisions("claimed :: top")).hasSize(3);
        assertThat(http.revisions("claimed")).hasSize(2);
        assertThat(http.get("/segments/" + Http.encode("claimed :: top") + "/triangle")
                        .expect(200)
                        .text())
                .doesNotContain("SECRET");
    }

    private double layerReported() {
        return http.items("/indications?method=selected&segment=" + Http.encode("claimed :: top"))
                .get(0)
                .path("reported")
                .asDouble();
    }

    @Test
    void theDemosLayersRunEveryMethodAndEqualAnalyze() {
        String layer = "excess-claims :: 250k xs 250k";
        List<Map<String, String>> history = http.history(layer);

        assertThat(history)
                .isEqualTo(Fixtures.csv(Cli.output(
                                "analyze",
                                Fixtures.example("excess-claims", "data.csv"),
                                "--segment=excess-claims",
                                "--assumptions",
                                Fixtures.example("excess-claims", "assumptions.yaml"),
                                "--all-valuations",
                                "--format=csv"))
                        .stream()
                        .filter(row -> row.get("segment").equals(layer))
                        .toList());
        assertThat(history.stream()
                        .filter(row -> row.get("method").startsWith("layer-")
                                && row.get("origin").equals("total")
                                && row.get("status").equals("ok"))
                        .collect(groupingBy(row -> row.get("method"), Collectors.counting())))
                .hasSize(10)
                .allSatisfy((method, valuations) ->
                        assertThat(valuations).as(method).isGreaterThanOrEqualTo(6));
    }
}
