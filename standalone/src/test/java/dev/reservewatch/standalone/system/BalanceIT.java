package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.standalone.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole liability through the services: rates, views, sums and the demo's closes. */
@OnSharedDemo
class BalanceIT {
    private static final String HEADER = "origin,valuation,paid\n";
    private static final String TWO_YEARS = HEADER + "2010,2010-12-31,100\n2010,2011-12-31,200\n2011,2011-12-31,100\n";

    private final Http http;

    BalanceIT(Instance system) {
        this.http = system.http();
    }

    @Test
    void theDemosInsurerIsClosedAsItsBalanceStands(@TempDir Path folder) throws IOException {
        List<JsonNode> closes = http.items("/closes").stream()
                .filter(close -> close.path("segments").toString().contains("invented-motor"))
                .toList();
        JsonNode balance = http.json("/balance?tag=insurer=invented&currency=USD&method=booked&decimals=2");

        assertThat(closes).extracting(close -> close.path("status").asText()).containsExactly("approved", "approved");
        assertThat(closes)
                .extracting(close -> close.path("unpaid").asDouble())
                .containsExactlyInAnyOrder(2_687_094.12, 2_648_456.80);
        assertThat(balance.path("gross").asDouble()).isEqualTo(2_687_094.12);
        assertThat(balance.path("net").asDouble()).isEqualTo(2_104_787.12);
        Path pack = Files.write(
                folder.resolve("pack.zip"),
                http.get("/closes/" + closes.get(0).path("id").asText() + "/pack")
                        .expect(200)
                        .bytes());
        assertThat(Cli.output("verify", pack)).startsWith("Verified: 7 runs");
    }

    @Test
    void ratesAreNeededRestatedAndWithdrawn() {
        http.assume("krone", "{class: Krone, currency: DKK, tail: {method: none}}");
        http.submit("krone", TWO_YEARS);
        String balance = "/balance?tag=class=Krone&currency=SEK&method=paid-chain-ladder";
        rates("2010-12-31,DKK,SEK,1.2");
        assertThat(http.get(balance).expect(409).text()).contains("DKK", "SEK", "2011-12-31");

        rates("2011-12-31,DKK,SEK,1.5");
        String close = http.post(
                        "/closes", "application/yaml", "{valuation: 2011-12-31, segments: [krone], currency: SEK}")
                .expect(201)
                .id();
        String restatement = rates("2011-12-31,SEK,DKK,0.5");
        assertThat(http.json(balance).path("gross").asDouble()).isEqualTo(200);
        assertThat(http.json("/closes/" + close).path("obstacles").toString()).contains("exchange rates");

        http.complete(http.post("/submissions/" + restatement + "/withdrawal?reason=Mistyped")
                .expect(202)
                .id());
        assertThat(http.json(balance).path("gross").asDouble()).isEqualTo(150);
    }

    private String rates(String row) {
        String id = http.post("/exchange-rates", "text/csv", "date,from,to,rate\n" + row)
                .expect(202)
                .id();
        http.complete(id);
        return id;
    }

    @Test
    void oneFileMakesItsViewsAndANetAboveTheGrossIsAnAlert() {
        String header = "origin,valuation,gross paid,net paid\n";
        http.submit("viewed", header + "2010,2010-12-31,100,70\n2010,2011-12-31,200,140\n2011,2011-12-31,100,150\n");
        assertThat(disagreements()).containsExactly("open");

        http.submit("viewed", header + "2011,2011-12-31,100,70\n");
        assertThat(disagreements()).doesNotContain("open");

        http.submit("viewed [gross]", HEADER + "2010,2012-12-31,200\n2011,2012-12-31,200\n");
        JsonNode balance = http.json("/balance?tag=class=viewed");
        assertThat(balance.path("stale").findValuesAsText("segment")).containsExactly("viewed [net]");
        assertThat(balance.path("missing").findValuesAsText("segment")).containsExactly("viewed [gross]");
    }

    private List<String> disagreements() {
        return http.items("/alerts?segment=" + Http.encode("viewed [net]")).stream()
                .filter(alert -> alert.path("rule").asText().equals("views-disagree"))
                .map(alert -> alert.path("status").asText())
                .toList();
    }

    @Test
    void aSumWaitsForALatePartAndFollowsACorrection() {
        http.submit("early part", TWO_YEARS);
        http.submit("late part", HEADER + "2010,2010-12-31,50\n");
        http.assume("summed", "sum: {of: [early part, late part]}");
        assertThat(paid()).containsExactly("2010-12-31 150");

        http.submit("late part", HEADER + "2010,2011-12-31,90\n2011,2011-12-31,40\n");
        http.submit("early part", HEADER + "2011,2011-12-31,101\n");

        assertThat(paid()).containsExactly("2010-12-31 150", "2011-12-31 431");
        assertThat(http.csv("/segments/summed/tables/history/parts-of-the-sum?format=csv"))
                .extracting(row -> row.get("segment") + " " + row.get("revision"))
                .containsExactly("early part 2", "late part 1");
    }

    /** Their sum has 200 of IBNR, of which the first takes a quarter, whatever part of the book is shown. */
    @Test
    void aPartKeepsItsAllocationInItsOwnClassesBalance() {
        for (String part : List.of("lesser", "greater")) {
            http.assume(part, "class: " + part);
            http.submit(part, TWO_YEARS);
        }
        http.assume(
                "allocating",
                "{tail: {method: none}, sum: {of: [lesser, greater], allocate: weights, weights: {lesser: 1, greater: 3}}}");

        assertThat(http.json("/balance?tag=class=lesser&method=paid-chain-ladder")
                        .path("gross")
                        .asDouble())
                .isEqualTo(50);
    }

    private List<String> paid() {
        return http.csv("/indications?segment=summed&method=paid-chain-ladder").stream()
                .filter(row -> row.get("origin").equals("total"))
                .map(row -> row.get("valuation") + " " + row.get("paid"))
                .toList();
    }

    @Test
    void aJointErrorLiesBetweenTheDifferenceAndTheSumOfItsSegments() {
        List<Double> errors =
                http.csv("/joint-errors?segment=synthetic-auto-east&segment=synthetic-auto-west&format=csv").stream()
                        .map(row -> Double.valueOf(row.get("std_error")))
                        .toList();

        assertThat(errors.get(2))
                .isStrictlyBetween(Math.abs(errors.get(0) - errors.get(1)), errors.get(0) + errors.get(1));
    }
}
