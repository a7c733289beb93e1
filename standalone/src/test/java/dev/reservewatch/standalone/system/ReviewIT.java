package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.SelectOption;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.standalone.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A review by pointing, and the report that follows. Paid losses triple, double or grow by half, and then stop. */
@OnSharedDemo
class ReviewIT extends InBrowser {
    private static final String HOSTILE = "<img src=x onerror=alert(1)>";
    private static final String DATA = """
            origin,valuation,paid
            2010,2010-12-31,1000
            2010,2011-12-31,3000
            2010,2012-12-31,3000
            2010,2013-12-31,3000
            2011,2011-12-31,1000
            2011,2012-12-31,2000
            2011,2013-12-31,2000
            2012,2012-12-31,1000
            2012,2013-12-31,1500
            2013,2013-12-31,1000
            """;

    ReviewIT(Instance system) {
        super(system);
    }

    private void unpaidIs(String amount) {
        PlaywrightAssertions.assertThat(page.locator("#unpaid")).hasText(amount);
    }

    private void begin(String segment) {
        system.http().assume(segment, "{tail: {method: none}, class: '" + segment + "'}");
        system.http().submit(segment, DATA);
        page.navigate("/segment?name=" + Http.encode(segment));
        page.getByText("Review", new Page.GetByTextOptions().setExact(true)).click();
        type("Weight of paid-chain-ladder for 2013", "1");
        unpaidIs("1,167");
    }

    @Test
    void judgmentsAreMadeSavedAndReported(@TempDir Path folder) throws IOException {
        begin(HOSTILE);
        named("Leave out 2010 at 12").click();
        unpaidIs("750");
        named("Leave out diagonal").last().click();
        unpaidIs("1,000");
        press("Undo");
        unpaidIs("750");
        type("Factor at 12", "1.8");
        unpaidIs("800");
        type("Tail factor", "1.1");
        unpaidIs("1,630");

        page.reload();
        unpaidIs("1,630");
        shows("#changes", "added (origin 2010, age 12");
        hasNoSeriousBarrier();
        page.locator("#save [name=reason]").fill("A fire " + HOSTILE);
        press("Save");
        shows("#revisions", "A fire " + HOSTILE);

        JsonNode saved = system.http().items("/segments/" + Http.encode(HOSTILE) + "/assumptions").stream()
                .reduce((older, later) -> later)
                .orElseThrow();
        assertThat(saved.at("/settings/paid/development/exclude/0/reason").asText())
                .startsWith("A fire");
        Path report = folder.resolve("report.html");
        assertThat(Sources.csv(Cli.output(
                        "analyze",
                        Files.writeString(folder.resolve("x.csv"), DATA),
                        "--assumptions",
                        Files.writeString(
                                folder.resolve("x.json"), saved.path("settings").toString()),
                        "--methods",
                        "selected",
                        "--format",
                        "csv",
                        "--report",
                        report)))
                .last()
                .satisfies(total ->
                        assertThat(Double.parseDouble(total.get("unpaid"))).isCloseTo(1630, within(1e-9)));
        assertThat(report).content().contains("The selected unpaid is 1,630.");

        page.navigate("/api/v1/report?tag=" + Http.encode("class=" + HOSTILE));
        shows("main", "The selected unpaid is 1,630.");
        shows("main", "A fire " + HOSTILE);
        PlaywrightAssertions.assertThat(page.locator("img")).hasCount(0);
    }

    @Test
    void theKeyboardServesAndANewerVersionIsNotOverwrittenUnseen() {
        begin("contested");
        named("Leave out origin").first().focus();
        List.of("ArrowRight", "ArrowDown", "Space").forEach(page.keyboard()::press);
        unpaidIs("1,250");
        PlaywrightAssertions.assertThat(named("Leave out 2011 at 12")).isFocused();

        system.http().assume("contested", "tail: {factor: 1.2}");
        page.locator("#save [name=reason]").fill("Mine");
        press("Save");
        shows("#save output", "has saved a version that you have not seen");

        page.reload();
        shows("#changes", "method from constant to none");
        press("I have seen it");
        page.locator("#save [name=reason]").fill("Mine, after all");
        press("Save");
        shows("#revisions", "Mine, after all");
    }

    @Test
    void aClosesReportLeadsWithWhatItBooked() {
        String close = system.http().items("/closes").stream()
                .filter(one -> one.path("segments").toString().contains("invented-motor")
                        && one.path("valuation").asText().equals("2025-12-31"))
                .findFirst()
                .orElseThrow()
                .path("id")
                .asText();
        page.navigate("/api/v1/report?close=" + close);

        shows("article:first-child", "2,687,094.12");
    }

    @Test
    void theReportTiesToTheRollUpsAndPrints() {
        JsonNode total = system.http().items("/rollups?by=entity&percentiles=95").stream()
                .filter(one -> one.at("/tags/entity").asText().equals("east"))
                .findFirst()
                .orElseThrow();
        page.navigate("/api/v1/report?tag=entity=east");

        shows(
                "article:first-child",
                "The selected unpaid is %,d."
                        .formatted(Math.round(total.path("unpaid").asDouble())));
        shows(
                "article:first-child",
                " and %,d."
                        .formatted(Math.round(total.at("/range/percentiles/p95").asDouble())));
        shows(
                "article:first-child",
                " by %,d, from"
                        .formatted(Math.round(Math.abs(total.path("movement").asDouble()))));
        hasNoSeriousBarrier();
        page.pdf(new Page.PdfOptions()
                .setFormat("A4")
                .setPath(Fixtures.ROOT.resolve("standalone/target/screenshots/report.pdf")));

        page.navigate("/review?name=synthetic-auto-east");
        named("Leave out 2024 at 12").click();
        shows("#changes", "origin 2024");
        hasNoSeriousBarrier();
        picture("review");
    }

    @Test
    void listsAndTablesHaveControlsAndAnyTwoVersionsAreCompared() {
        begin("controlled");
        page.getByText("Paid development", new Page.GetByTextOptions().setExact(true))
                .click();
        press("Add to Paid development factors");
        named("Paid development factors 1 age").fill("12");
        press("Apply Paid development factors");
        shows("#refused", "needs both its age and its value");
        named("reason").fill("Too soon");
        press("Save");
        shows("#save output", "Your last change was refused");
        press("Undo");
        press("Save");
        shows("#save output", "Apply or remove what you typed under: Paid development factors.");
        unpaidIs("1,167");
        page.getByLabel("Form of Paid development factors 1 value").selectOption("Average");
        named("Paid development factors 1 value average").selectOption("simple");
        named("Paid development factors 1 value periods").fill("1");
        named("Paid development factors 1 value exclude high low").selectOption("false");
        press("Apply Paid development factors");
        unpaidIs("500");
        hasNoSeriousBarrier();
        picture("controls");
        page.locator("#save [name=reason]").fill("The latest " + HOSTILE);
        press("Save");
        shows("#revisions", "The latest");
        system.http()
                .assume(
                        "controlled",
                        "{effective: 2013-12-31, development: {factors: {12: 3}}, tail: {method: none}, class: controlled,"
                                + " selected: {weights: [{origin: 2013, methods: {paid-chain-ladder: 1}, reason: 'The latest "
                                + HOSTILE + "'}]}}");

        page.navigate("/assumptions?name=controlled");
        shows("#versions .total", "+1,500");
        page.getByLabel("Earlier version")
                .selectOption(new SelectOption()
                        .setIndex(page.locator("#versions select >> nth=0 >> option")
                                        .count()
                                - 1));
        shows("#versions", "They come to the same.");
        PlaywrightAssertions.assertThat(page.locator("main img")).hasCount(0);
    }

    @Test
    void theTailIsChosenOnItsChart() {
        page.navigate("/review?name=all-prior-medium");
        shows("#tail .chart >> nth=1", "Movement of the prior row");
        page.locator("#tail .chart svg").first().getByText("bondy").click();
        shows("#tail [aria-pressed=true]", "Bondy");
        shows("#changes", "to bondy");
        picture("review-tail");
    }

    @Test
    void tenYearsOfMonthsAreReviewedToo() {
        system.http()
                .assume(
                        "monthly",
                        "{tail: {method: none}, selected: {weights: [{methods: {paid-chain-ladder: 1}, reason: Plain}]}}");
        system.http().submit("monthly", Samples.monthly(120));
        page.navigate("/review?name=monthly");
        // Each month pays 10 until it is 120 months old: 10 x (0 + 1 + ... + 119).
        unpaidIs("71,400");
        type("Factor at 1", "3");
        // The newest origin's ultimate goes from 1,200 to 1,800.
        unpaidIs("72,000");
        PlaywrightAssertions.assertThat(page.locator("#factors tbody button.link"))
                .hasCount(119 + 119 * 120 / 2);
    }
}
