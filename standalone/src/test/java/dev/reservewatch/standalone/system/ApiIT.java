package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.standalone.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@OnSharedDemo
class ApiIT {
    private final Instance system;
    private final Http http;

    ApiIT(Instance system) {
        this.system = system;
        this.http = system.http();
    }

    @Test
    void theDemoPrintsTheExamplesReserves() throws IOException {
        assertThat(system.output()).containsPattern("all-prior-medium +2013-12-31 +paid-chain-ladder .* 633,642.13");
    }

    @Test
    void pagesOfJsonAddUpToTheCsv() {
        String query = "/indications?segment=whole-triangle&method=paid-chain-ladder";
        List<String> paged = new ArrayList<>();
        for (String next = "/api/v1" + query + "&limit=7"; next != null; ) {
            JsonNode page = http.page(next).expect(200).json();
            page.path("items")
                    .forEach(row -> paged.add(
                            row.path("valuation").asText() + row.path("origin").asText()));
            next = page.path("next").textValue();
        }

        assertThat(paged)
                .hasSizeGreaterThan(60)
                .isEqualTo(http.csv(query).stream()
                        .map(row -> row.get("valuation") + row.get("origin"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a/b",
                "50% & more?",
                "Kraftfahrt ü 日本",
                "x'; drop table run; --",
                "a+b;c#d",
                "../up",
                "back\\slash"
            })
    void anyNameWorksInEveryRoute(String name) {
        http.assume(name, "tail: {method: none}");
        http.submit(name, Samples.THREE_YEARS);

        assertThat(http.json("/segments/" + Http.encode(name) + "/triangle")
                        .path("segment")
                        .asText())
                .isEqualTo(name);
        assertThat(http.history(name)).extracting(row -> row.get("segment")).containsOnly(name);
    }

    @ParameterizedTest
    @CsvSource({
        "/indications?valuation=soon, 400",
        "/indications?method=guess, 400",
        "/indications?revision=0, 400",
        "/indications?cursor=x, 400",
        "/indications?segment=%00, 400",
        "/indications?segmnet=all-prior-low, 400",
        "/segments/absent/triangle, 404",
        "/segments/all-prior-low/triangle?valuation=1999-12-31, 404",
        "/submissions/nonsense, 404",
        "/segments/all-prior-low/change?from=2020-12-31, 400",
        "/segments/all-prior-low/change?method=booked, 409",
        "/alerts?status=soon, 400",
        "/rollups?by=nothing, 400",
        "/closes/nonsense, 404",
        "/nowhere, 404"
    })
    void aBadRequestGetsProblemDetails(String route, int status) {
        assertThat(http.get(route).expect(status).json().path("detail").asText())
                .isNotBlank();
    }

    @Test
    void anEmptyBodyIsRefused() {
        http.post("/submissions", "text/csv", "").expect(400);
        http.send("PUT", "/api/v1/assumptions", "application/yaml", new byte[0]).expect(400);
    }

    @Test
    void submitSendsAssumptionsAndDataAndWaits(@TempDir Path folder) throws IOException {
        Path data = Files.writeString(folder.resolve("by-command.csv"), Samples.THREE_YEARS);
        Path assumptions = Files.writeString(folder.resolve("a.yaml"), "tail: {factor: 1.1}");

        Cli.output("submit", data, "--assumptions", assumptions, "--url", system.url(), "--wait");

        assertThat(http.history("by-command"))
                .isEqualTo(Samples.analyzed("by-command", "tail: {factor: 1.1}", List.of(Samples.THREE_YEARS)));
    }

    @Test
    void describesAndMeasuresItself() {
        assertThat(http.page("/q/health").expect(200).json().path("status").asText())
                .isEqualTo("UP");
        assertThat(http.page("/q/metrics").text())
                .contains(
                        "reservewatch_events_published_total",
                        "reservewatch_outbox_age_seconds",
                        "reservewatch_dead_letters_total",
                        "reservewatch_submission_to_indication_seconds",
                        "kafka_consumer_fetch_manager_records_lag");
        assertThat(http.page("/q/openapi").text())
                .contains("/api/v1/submissions", "/api/v1/indications", "/api/v1/segments/{segment}/triangle");
    }
}
