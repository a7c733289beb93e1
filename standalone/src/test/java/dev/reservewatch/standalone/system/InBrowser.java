package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.reservewatch.formats.reference.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;

/** A test of pages in a real browser. It fails on any error in a script, and on any request to another host. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
    final Instance system;
    private final List<String> errors = new ArrayList<>();
    private Playwright playwright;
    private Browser browser;
    Page page;

    InBrowser(Instance system) {
        this.system = system;
    }

    @BeforeAll
    void launch() {
        Optional<Path> chromium = Stream.of(
                        System.getenv("CHROMIUM"),
                        "/usr/bin/chromium",
                        "/usr/bin/chromium-browser",
                        "/usr/bin/google-chrome")
                .filter(Objects::nonNull)
                .map(Path::of)
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(
                chromium.isPresent() || System.getenv("CI") != null,
                "Skipped: install Chromium, or set CHROMIUM to its path");
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser =
                playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium.orElseThrow()));
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    }

    @AfterAll
    void quit() {
        if (playwright != null) {
            playwright.close();
        }
    }

    @BeforeEach
    void open() {
        errors.clear();
        signIn(null);
    }

    void signIn(String user) {
        Browser.NewPageOptions options =
                new Browser.NewPageOptions().setViewportSize(1360, 900).setBaseURL(system.url());
        page = browser.newPage(user == null ? options : options.setHttpCredentials(user, Users.PASSWORD));
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> errors.addAll(
                message.text().contains("Content Security Policy") ? List.of(message.text()) : List.of()));
        page.onRequest(
                request -> errors.addAll(request.url().startsWith(system.url()) ? List.of() : List.of(request.url())));
    }

    @AfterEach
    void nothingWentWrongOrLeftTheMachine() {
        browser.contexts().forEach(context -> context.close());
        assertThat(errors).isEmpty();
    }

    void press(String button) {
        page.waitForLoadState();
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    void shows(String selector, String text) {
        PlaywrightAssertions.assertThat(page.locator(selector)).containsText(text);
    }

    void picture(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Fixtures.ROOT.resolve("standalone/target/screenshots/" + name + ".png")));
    }

    void hasNoSeriousBarrier() {
        assertThat(new AxeBuilder(page).analyze().getViolations())
                .filteredOn(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                .extracting(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml())
                .isEmpty();
    }

    Locator named(String name) {
        return page.locator("[name='" + name + "']");
    }

    void type(String name, String value) {
        named(name).fill(value);
        page.keyboard().press("Enter");
    }
}
