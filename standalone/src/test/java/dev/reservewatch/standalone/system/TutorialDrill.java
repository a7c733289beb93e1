package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.standalone.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md on an empty system, with no YAML typed, and leaves its pictures under target/screenshots. */
class TutorialDrill extends InBrowser {
    private static final Path WORKBOOK = Sources.example("tutorial", "motor.xlsx");
    private static final String MANUAL = Sources.text(Sources.ROOT.resolve("docs/tutorial.md"));

    TutorialDrill() {
        super(new Instance("tutorial", "serve"));
    }

    @AfterAll
    void stop() throws IOException {
        system.close();
    }

    private void shot(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(Sources.ROOT.resolve("standalone/target/screenshots/tutorial/" + name + ".png")));
    }

    private void follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .first()
                .click();
        page.waitForLoadState();
    }

    @Test
    void aWorkbookBecomesASignedClose(@TempDir Path folder) throws IOException {
        Build.CURRENT.output(
                Map.of(),
                Users.PASSWORD,
                "user",
                "add",
                "preparer",
                "--roles",
                "submitter,actuary",
                "--data",
                system.data());
        Build.CURRENT.output(
                Map.of(), Users.PASSWORD, "user", "add", "approver", "--roles", "approver", "--data", system.data());
        system.start();
        signIn("preparer");

        upload();
        String unpaid = judge();
        assertThat(MANUAL).contains(unpaid, "4,682,868");
        assertThat("%,.0f".formatted(analyzed(folder))).isEqualTo(unpaid);
        String close = prepare();

        signIn("approver");
        page.navigate(close);
        press("Approve");
        shows("h1", "approved");
        shows(".tiles", "%,.0f".formatted(Math.floor(analyzed(folder))));
        PlaywrightAssertions.assertThat(page.locator("#not-reviewed")).hasCount(0);
        hasNoSeriousBarrier();
        shot("close");
        follow("Committee report");
        shows("main", "The selected unpaid is " + unpaid + ".");
        shows("main", "One large fire claim");
    }

    private void upload() {
        page.navigate("/");
        follow("Upload");
        page.locator("[name=file]").setInputFiles(WORKBOOK);
        shows("#reading", "18,860,000");
        hasNoSeriousBarrier();
        shot("upload");
        press("Submit");
        shows("#upload output", "caused 6 runs");
        follow("Book");
        page.locator("#segments").getByText("motor").click();
        follow("Diagnostics");
        shows("#paid-to-reported svg", "age");
        hasNoSeriousBarrier();
        shot("diagnostics");
    }

    private String judge() {
        follow("Review");
        named("Leave out 2022 at 12").click();
        shows("#changes", "Paid development exclude");
        page.getByLabel("Losses").selectOption("reported");
        shows("#factors", "1.309");
        named("Leave out 2022 at 12").click();
        type("Tail factor", "1.01");
        shows("#changes", "Reported tail");
        page.evaluate("scrollTo(0, 0)");
        shot("ratios");
        type("Expected loss ratio for 2025", "0.70");
        type("Weight of reported-bf for 2025", "1");
        // 3,060,000 + 0.70 x 6,650,000 x (1 - 1 / 1.5352233), where that is the volume-weighted factors times 1.01.
        shows("#weights tr:has(th:text-is('2025')) td:last-child", "4,682,868");
        shows("#changes", "Selected weights");
        page.locator("#changes").scrollIntoViewIfNeeded();
        shot("selection");
        String unpaid = page.locator("#unpaid").textContent();
        page.locator("#save [name=reason]").fill("One large fire claim in 2022; 2025 is too young to develop");
        press("Save");
        shows("#revisions", "One large fire claim");
        return unpaid;
    }

    private double analyzed(Path folder) throws IOException {
        JsonNode saved = system.http()
                .as("approver")
                .items("/segments/motor/assumptions")
                .get(0)
                .path("settings");
        List<Map<String, String>> rows = Sources.csv(Cli.output(
                "analyze",
                WORKBOOK,
                "--assumptions",
                Files.writeString(folder.resolve("saved.json"), saved.toString()),
                "--methods",
                "selected",
                "--format",
                "csv"));
        return Double.parseDouble(rows.get(rows.size() - 1).get("unpaid"));
    }

    private String prepare() {
        follow("Reviews");
        page.getByText("as expected (1)").click();
        shows("#worklist", "motor");
        shot("reviews");
        press("Mark as reviewed");
        shows(".tabs", "Reviewed (1)");
        follow("Closes");
        press("Prepare");
        shows("#decision", "awaits an approver");
        return page.url();
    }
}
