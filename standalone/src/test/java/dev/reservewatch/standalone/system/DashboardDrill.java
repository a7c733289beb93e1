package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FilePayload;
import dev.reservewatch.actuarial.reference.ClaimsBook;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.standalone.Cli;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages in a real browser. Each is also saved as a picture, under target/screenshots. */
@OnSharedDemo
@Order(2)
class DashboardDrill extends InBrowser {
    DashboardDrill(Instance system) {
        super(system);
    }

    @Test
    void theFirstPageLeadsToEachPlantedProblemAndItsCause() {
        page.navigate("/");
        shows("#live > .cards > :first-child", "Reserves that look short");
        shows("#short", "synthetic-liability-west");
        for (String planted : List.of(
                "auto-east", "auto-europe", "liability-west", "marine-europe", "property-west", "workers-comp-east")) {
            shows("#attention", "synthetic-" + planted);
        }
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(Fixtures.ROOT.resolve("standalone/target/screenshots/first-screen.png")));
        picture("book");

        page.locator("#attention").getByText("synthetic-auto-east").first().click();

        shows("#analysis-of-change svg", "Expected run off");
        shows("#paid-actual-against-expected", "Effect on ultimate");
    }

    @ParameterizedTest
    @CsvSource({
        "synthetic-auto-east, overview change triangle diagnostics whole-triangle scorecard ranges working",
        "all-prior-medium, tail history",
        "thin-book, benchmark",
        "excess-claims :: 250k xs 250k, layer"
    })
    void everyViewOfASegmentDraws(String segment, String tabs) {
        for (String tab : tabs.split(" ")) {
            page.navigate("/segment?name=" + Http.encode(segment) + "&tab=" + tab);

            PlaywrightAssertions.assertThat(page.locator(".cards table").last()).isVisible();
            PlaywrightAssertions.assertThat(page.locator(".chart svg"))
                    .hasCount(page.locator(".chart").count());
            picture(tab);
        }
    }

    @Test
    void aChangeInClaimsHandlingLeadsToItsRemedyAndEachFurtherMethodHasItsPage() {
        String csv = new ClaimsBook(12, 12, 1.4, 1.3, 0.04)
                .simulate(1).data().cells().stream()
                        .map(cell -> cell.origin() + "," + cell.valuation() + ","
                                + cell.amounts().values().stream()
                                        .map(String::valueOf)
                                        .collect(joining(",")))
                        .collect(joining(
                                "\n", "origin,valuation,paid,reported,premium,reported_count,closed_count\n", "\n"));
        List<String> methods = List.of("paid-munich", "paid-clark", "disposal-rate", "paid-glm");
        system.http().assume("handling", "{effective: 2024-12-31, methods: " + methods + "}");
        system.http().submit("handling", csv);
        page.navigate("/segment?name=handling");

        page.locator(".alerts li", new Page.LocatorOptions().setHasText("settlement shift"))
                .first()
                .locator("a")
                .click();

        shows("#closed-over-reported-claims svg", "latest diagonal");
        shows("#paid-ultimates-adjusted", "paid-berquist-sherman");
        shows("#reported-losses-adjusted", "2016");
        picture("berquist-sherman");
        for (String method : methods) {
            page.navigate("/segment?name=handling&tab=working&method=" + method);
            shows("#origins", "2025");
            picture(method);
        }
        page.navigate("/segment?name=handling&tab=change&method=disposal-rate");
        shows("#analysis-of-change", "fits disposal-rate afresh");
    }

    @Test
    void aShortReserveLeadsToItsRangeAndTheBooksRangeFollowsTheCorrelation() {
        page.navigate("/");
        page.locator("#short").getByText("synthetic-liability-west").click();
        shows("#adequacy-by-valuation svg", "adverse chance");
        picture("short");

        page.navigate("/adequacy");
        shows("#range-of-the-book-eur", "a correlation of 0.15");
        picture("adequacy");
        page.getByLabel("Correlation").fill("1");
        press("Show");
        shows("#range-of-the-book-eur", "a correlation of 1.00");
        PlaywrightAssertions.assertThat(page.locator("#range-of-the-book-eur tr:last-child td:last-child"))
                .hasText("0");
    }

    @Test
    void aBenchmarkIsMadeLookedAtAndAdoptedWithAReason() {
        String label = "<b>small</b> & new";
        for (String segment : List.of("leaning-a", "leaning-b")) {
            system.http().assume(segment, "class: '" + label + "'");
            system.http().submit(segment, Samples.THREE_YEARS);
        }
        page.navigate("/benchmarks");
        page.locator("[name=group]").selectOption("class=" + label);
        press("Show");
        shows("#paid-benchmark", label);
        shows("#effect-on-the-selected-unpaid", "leaning-b");
        page.getByLabel("leaning-b").uncheck();
        page.getByLabel("Reason").fill("Too few claims");
        picture("benchmarks");
        press("Adopt");

        shows("#paid-factors-with-the-benchmark svg", "result");
        assertThat(system.http().revisions("leaning-a")).hasSize(4);
        assertThat(system.http().revisions("leaning-b")).hasSize(3);
    }

    @Test
    void thePlotOfABacktestDrawsWithNoServer(@TempDir Path folder) {
        Path plot = folder.resolve("plot.html");
        Cli.output(
                "backtest",
                Fixtures.example("synthetic-book", "data.csv"),
                "--as-of=2022-12-31",
                "--by=pp",
                "--plot",
                plot);

        page.setContent(new String(Fixtures.bytes(plot), UTF_8));

        shows("#plot svg", "selected over one year");
        picture("pp-plot");
    }

    @Test
    void anUploadedSegmentWithAnyNameAppearsLiveAndLinks() {
        String name = "<img src=x onerror=alert(1)> \"a/b\" & 'c'";
        Page book = page.context().browser().newPage();
        book.navigate(system.url() + "/?q=onerror");
        page.navigate("/upload");
        page.getByLabel("Segment").fill(name);
        page.locator("[name=file]")
                .setInputFiles(new FilePayload(
                        "triangle.csv", "text/csv", "AY,12,24\n2012,100,200\n2013,120\n".getBytes(UTF_8)));
        shows("#questions", "give the option measure");
        press("It holds paid");
        shows("#reading", "triangle by age");
        press("Submit");
        shows("#upload output", "caused 2 runs");
        book.locator("#segments a.name").click();

        PlaywrightAssertions.assertThat(book.locator("h1")).hasText(name);
        book.getByText("Triangle", new Page.GetByTextOptions().setExact(true)).click();
        assertThat(system.http()
                        .page(book.locator("#paid-losses a[download]").getAttribute("href"))
                        .expect(200)
                        .text())
                .isEqualTo("origin,12,24\n2012,100,200\n2013,120,\n");
        assertThat(book.locator("main img").count()).isZero();
    }

    @Test
    void anAmbiguousWorkbookIsSubmittedByClicksAndItsReadingIsOfferedAgain() throws IOException {
        page.navigate("/upload");
        page.locator("[name=file]").setInputFiles(ambiguous(2012));
        press("It holds paid");
        press("decimal: comma");
        shows("#triangle", "2,200");
        page.getByLabel("Column Budget").selectOption("premium");
        shows("#reading", "premium");
        shows("#grid .passed-over >> nth=-1", "0.03");
        picture("upload");
        page.getByLabel("Name of this reading").fill("the ledger");
        press("Save for next time");
        shows("#saving output", "Saved");
        press("Submit");
        shows("#upload output", "caused 2 runs");
        assertThat(system.http().get("/segments/clicked/triangle").text()).contains("2200", "1200", "5000");

        page.locator("[name=file]").setInputFiles(ambiguous(2013));
        press("Read it as the ledger");
        shows("#triangle", "2014-12-31");
        assertThat(system.http().json("/readings/the%20ledger").path("decimal").asText())
                .isEqualTo("comma");
    }

    /** Its triangle has no title, and its amounts are text that could have three decimals. */
    private static FilePayload ambiguous(int year) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Sheet1");
            List<String> rows = List.of(
                    "AY;12;24;Budget", year + ";1.100;2.200;5.000", (year + 1) + ";1.200;;5.500", "", "Inflation");
            for (int row = 0; row < rows.size(); row++) {
                String[] fields = rows.get(row).split(";", -1);
                for (int column = 0; column < fields.length; column++) {
                    sheet.value(row, column, fields[column]);
                }
            }
            sheet.value(4, 1, 0.03);
        }
        return new FilePayload("clicked.xlsx", "application/octet-stream", bytes.toByteArray());
    }

    @Test
    void assumptionsArePreviewedAndSavedWithAReason() {
        system.http().submit("edited", Samples.THREE_YEARS);
        page.navigate("/assumptions?name=edited");
        page.locator("[name=document]").fill("tial: 1");
        press("Preview");
        shows("output.error", "unknown key \"tial\"");

        page.locator("[name=document]").fill("tail: {factor: 2}");
        press("Preview");
        shows("#effect", "1,650");
        picture("assumptions");
        assertThat(system.http().revisions("edited")).hasSize(3);
        page.getByLabel("Reason").fill("Longer \"tail\": <b>");
        press("Save");

        shows("#revisions", "Longer \"tail\": <b>");
    }

    @Test
    void anAlertIsAcknowledgedAndACloseIsSignedOff() throws IOException {
        system.http().submit("signed off", Samples.THREE_YEARS);
        system.http().submit("signed off", Samples.HEADER + "2013,2013-12-31,130,,\n");
        try (Users users = Users.of(system)) {
            signIn(Roles.ACTUARY);
            page.navigate("/closes");
            page.getByLabel("Valuation").fill("2013-12-31");
            page.locator("[name=segments]").fill("signed off");
            picture("closes");
            press("Prepare");
            shows("#decision", "is not acknowledged");
            String close = page.url();

            page.navigate("/alerts");
            picture("alerts");
            page.navigate("/segment?name=signed+off");
            page.getByText("Acknowledge", new Page.GetByTextOptions().setExact(true))
                    .click();
            page.getByLabel("Comment").fill("A late payment");
            page.keyboard().press("Enter");
            shows(".alerts", "Acknowledged by actuary");

            signIn(Roles.APPROVER);
            page.navigate(close);
            shows("#decision", "rests on a guess");
            picture("concerns");
            page.getByLabel("I accept the concerns").check();
            press("Approve");
            shows("h1", "approved");
            picture("close");
            assertThat(users.system()
                            .http()
                            .as(Roles.VIEWER)
                            .get("/feeds/closes")
                            .text())
                    .contains("signed off");
        }
    }

    @Test
    void theBalanceLeadsToItsSegmentsAndTakesRates() {
        page.navigate("/balance?tag=insurer=invented&method=booked&currency=CHF");
        shows("#refusal", "2025-12-31");
        page.locator("#rates [name=file]")
                .setInputFiles(new FilePayload(
                        "rates.csv", "text/csv", "date,from,to,rate\n2025-12-31,CHF,USD,2\n".getBytes(UTF_8)));
        press("Submit rates");
        shows("#totals", "1,343,547");
        picture("balance");

        page.locator("#balance-by-segment")
                .getByText("invented-motor-salvage")
                .first()
                .click();
        shows("h1", "invented-motor-salvage");

        page.navigate("/closes");
        page.locator("a[href^='/close']", new Page.LocatorOptions().setHasText("2025-09-30"))
                .first()
                .click();
        shows("main", "Closing gross unpaid");
        picture("whole-close");
    }

    @Test
    void theListIsSearchedAndAMissingSegmentGetsAPage() {
        page.navigate("/");
        page.getByLabel("Search segments").pressSequentially("marine-e");
        PlaywrightAssertions.assertThat(page.locator("#segments a.name"))
                .hasText(new String[] {"synthetic-marine-europe", "synthetic-marine-east"});

        assertThat(page.navigate("/segment?name=absent").status()).isEqualTo(404);
        shows("main", "has no run");
        picture("error");
    }
}
