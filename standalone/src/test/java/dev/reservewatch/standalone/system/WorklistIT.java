package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The quarter's list, the book's trend and the claims behind a movement. */
@OnSharedDemo
class WorklistIT extends InBrowser {
    private static final String HOSTILE = "<img src=x onerror=alert(2)>";

    /** Each origin doubles and then stops, as every earlier one did. */
    private static final String STEADY = """
            origin,valuation,paid
            2010,2010-12-31,100
            2010,2011-12-31,200
            2010,2012-12-31,200
            2010,2013-12-31,200
            2011,2011-12-31,100
            2011,2012-12-31,200
            2011,2013-12-31,200
            2012,2012-12-31,100
            2012,2013-12-31,200
            2013,2013-12-31,100
            """;

    private static final String PLAIN =
            "{currency: %s, tail: {method: none}, alerts: {minimum: 1000000}, selected: {weights: [{methods: {paid-chain-ladder: 1}, reason: Plain}]}}";

    private final Http http = system.http();

    WorklistIT(Instance system) {
        super(system);
    }

    private Map<String, String> listed(String segment) {
        return http.csv("/reviews").stream()
                .filter(row -> row.get("segment").equals(segment))
                .findFirst()
                .orElseThrow();
    }

    private Http.Reply mark(String segment, int revision) {
        return http.post(
                "/reviews",
                "application/yaml",
                "{comment: Seen, runs: [{segment: '%s', valuation: 2013-12-31, revision: %d}]}"
                        .formatted(segment, revision));
    }

    @Test
    void whatRanAsExpectedIsAcceptedTogetherAndNewDataReopensIt() {
        for (String segment : List.of(HOSTILE, "steady", "moved")) {
            http.assume(segment, PLAIN.formatted("XWL"));
            http.submit(
                    segment,
                    segment.equals("moved") ? STEADY.replace("2012,2013-12-31,200", "2012,2013-12-31,260") : STEADY);
        }
        assertThat(listed("moved")).containsEntry("status", "to-review").containsEntry("at_stake", "60");
        page.navigate("/reviews");
        hasNoSeriousBarrier();
        picture("reviews");

        page.getByText("as expected (").click();
        page.getByLabel("Comment").fill("Fine " + HOSTILE);
        press("Mark as reviewed");
        shows(".tabs", "As expected (0)");
        page.getByText("Reviewed (").click();
        shows("#worklist", "Fine " + HOSTILE);
        PlaywrightAssertions.assertThat(page.locator("main img")).hasCount(0);
        assertThat(mark("steady", 1).expect(409).text()).contains("reviewed already");

        http.submit("steady", "origin,valuation,paid\n2013,2013-12-31,101\n");
        assertThat(listed("steady")).containsEntry("status", "to-review").containsEntry("reviewed_by", "");
        assertThat(mark("steady", 1).expect(409).text()).contains("has been revised");
        mark("steady", 3).expect(404);

        String close = http.post(
                        "/closes",
                        "application/yaml",
                        "{valuation: 2013-12-31, segments: [steady, moved, '" + HOSTILE + "']}")
                .expect(201)
                .id();
        mark("moved", 1).expect(200);
        assertThat(http.json("/closes/" + close).path("unreviewed").findValuesAsText("segment"))
                .containsExactly("steady");
        page.navigate("/closes/" + close);
        shows("#not-reviewed", "steady");

        // Of 2012, only the moved segment's 60 was not foreseen.
        assertThat(http.csv("/trend"))
                .filteredOn(row -> row.get("amounts_in").contains("XWL"))
                .last()
                .satisfies(row -> assertThat(row)
                        .containsEntry("prior_year_development", "60")
                        .containsEntry("segments", "3"));
    }

    @Test
    void everySegmentsDevelopmentIsThatOfItsAnalysisOfChange() {
        http.assume("rolled", PLAIN.formatted("XRO"));
        http.submit(
                "rolled",
                "Paid\norigin,2022,2023,2024\nprior,0,300,400\n2022,514,814,914\n2023,XXX,521,821\n2024,XXX,XXX,528\n");
        http.submit(
                "rolled",
                "Paid\norigin,2023,2024,2025\nprior,0,200,250\n2023,521,821,921\n2024,XXX,528,828\n2025,XXX,XXX,535\n");

        assertThat(List.of("rolled", "invented-motor", "all-prior-medium", "synthetic-auto-east", "early-maturity"))
                .allSatisfy(segment -> {
                    List<JsonNode> steps = http.items("/segments/" + segment + "/tables/change/change-in-ultimates");
                    assertThat(Double.parseDouble(listed(segment).get("prior_year_development")))
                            .as(segment)
                            .isCloseTo(
                                    steps.get(steps.size() - 1)
                                            .path("prior_years")
                                            .asDouble(),
                                    within(1e-6));
                });
    }

    @Test
    void theFirstPageHasTheTrend() {
        page.navigate("/");
        shows("#selected-unpaid svg", "2016-12-31");
        shows("#prior-year-development svg", "Adverse above zero");
        shows("#booked-against-selected svg", "p95");
        hasNoSeriousBarrier();
    }

    @Test
    void aMovementLeadsToItsClaims() {
        http.submit("listed", """
                claim,origin,valuation,paid,reported
                a,2012,2012-12-31,10,100
                b,2012,2012-12-31,50,50
                a,2012,2013-12-31,40,7100
                b,2012,2013-12-31,50,50
                c,2013,2013-12-31,5,300
                """);
        page.navigate("/segment?name=listed&tab=change");
        shows("#claims tbody tr:first-child", "+7,000");
        shows("#claims .total", "+7,300");
        page.locator("#claims select").selectOption("2013");
        shows("#claims .total", "+300");

        page.navigate("/segment?name=excess-claims&tab=change");
        page.locator("#reported-actual-against-expected a[href='#claims']")
                .first()
                .click();
        hasNoSeriousBarrier();
        picture("claims");
    }
}
