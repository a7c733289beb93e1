package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.standalone.Cli;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** A book valued three months into its newest year, whose true unpaid is 1,102,158. */
@OnSharedDemo
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EarnedPartIT {
    private static final String SEGMENT = "first-quarter";
    private static final Path BOOK = Fixtures.ROOT.resolve("libs/actuarial/src/test/resources/books/first-quarter.csv");
    private static final String LATEST = "/indications?segment=first-quarter&valuation=2025-03-31";

    private final Http http;
    private double unpaid;

    EarnedPartIT(Instance system) {
        this.http = system.http();
    }

    /** In a currency of its own, so that it has a total to itself. */
    @BeforeAll
    void submit() {
        http.assume(SEGMENT, "currency: NZD");
        http.submit(SEGMENT, new String(Fixtures.bytes(BOOK), UTF_8));
        unpaid = only(LATEST + "&method=selected&earned=true", "origin", "total")
                .path("unpaid")
                .asDouble();
    }

    @Test
    void everyReportOfTheLiabilityGivesTheEarnedPart() {
        String tables = "/segments/first-quarter/tables/";

        assertThat(unpaid).isCloseTo(1_102_158, withinPercentage(0.5));
        assertThat(List.of(
                        only("/book", "segment", SEGMENT),
                        only("/rollups", "currency", "NZD"),
                        only("/rollups?valuation=2025-03-31", "currency", "NZD"),
                        only(tables + "overview/reserves-by-origin", "origin", "total"),
                        only(tables + "overview/reserves-by-method", "method", "selected"),
                        only(tables + "history/revisions", "valuation", "2025-03-31")))
                .extracting(row -> row.path("unpaid").asDouble())
                .containsOnly(unpaid);
        assertThat(only(tables + "change/analysis-of-change", "step", "Closing")
                        .path("amount")
                        .asDouble())
                .isEqualTo(unpaid);
        assertThat(only("/rollups?method=paid-bf", "currency", "NZD")
                        .path("note")
                        .asText())
                .isEmpty();
    }

    @Test
    void thePagesShowIt() {
        String tile = String.format(Locale.ROOT, "<strong>%,.0f</strong>", unpaid);

        assertThat(http.page("/").expect(200).text()).contains(tile);
        assertThat(http.page("/segment?name=" + SEGMENT).expect(200).text())
                .contains("<span>Unpaid, earned part</span>" + tile, "cover its whole period");
    }

    @Test
    void aPreviewOfNoChangeGivesIt() {
        JsonNode preview = http.post("/segments/first-quarter/preview", "application/yaml", "currency: NZD")
                .expect(200)
                .json();

        assertThat(preview.at("/items/0/unpaid_then").asDouble()).isEqualTo(unpaid);
    }

    @Test
    void indicationsKeepTheWholePeriodUnlessAsked() {
        List<Map<String, String>> served = http.csv(LATEST + "&earned=true");
        served.forEach(row -> row.remove("revision"));

        assertThat(served).isEqualTo(Fixtures.csv(Cli.output("analyze", BOOK, "--earned", "--format", "csv")));
        assertThat(only(LATEST + "&method=selected", "origin", "total")
                        .path("unpaid")
                        .asDouble())
                .isCloseTo(1_840_882, withinPercentage(0.5));
        http.get(LATEST + "&earned=yes").expect(400);
    }

    private JsonNode only(String route, String column, String value) {
        return Fixtures.only(http.items(route), row -> row.path(column).asText().equals(value));
    }
}
