package dev.reservewatch.standalone.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.events.EventType;
import dev.reservewatch.events.Topic;
import dev.reservewatch.standalone.Cli;
import dev.reservewatch.standalone.system.Build;
import dev.reservewatch.standalone.system.Http;
import dev.reservewatch.standalone.system.Instance;
import dev.reservewatch.standalone.system.Release;
import dev.reservewatch.standalone.system.Samples;
import dev.reservewatch.standalone.upgrade.Manifest.Diagonal;
import dev.reservewatch.standalone.upgrade.Manifest.Waiting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Starts this build on each release's backup. What the release computed is held to its record, and what this build
 * computes is held to this build's {@code analyze}, so a new engine needs no change here. The tests that write go last.
 */
@ParameterizedClass(name = "from {0}")
@MethodSource("dev.reservewatch.standalone.system.Release#all")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpgradeIT {
    private static final int SHOWN = 40;

    @Parameter
    Release release;

    private StoredBook stored;
    private Manifest book;
    private JsonNode recorded;
    private Instance system;
    private Http reader;

    @BeforeParameterizedClassInvocation(injectArguments = false)
    void restoreAndStart(@TempDir Path scratch) throws IOException {
        stored = new StoredBook(release);
        book = stored.manifest();
        recorded = stored.replies();
        system = new Instance("upgrade", "serve");
        Cli.output("restore", stored.backupIn(scratch), "--data", system.data());
        system.start();
        reader = as("reader");
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    void stop() throws IOException {
        system.close();
    }

    @Test
    @Order(1)
    void noReleasedMigrationHasBeenEdited() throws IOException {
        assertThat(book.migrations()).isNotEmpty();
        assertThat(Manifest.migrationsOf(Build.CURRENT)).containsAllEntriesOf(book.migrations());
    }

    @Test
    @Order(2)
    void theSameUsersSignInWithTheSameRoles() {
        system.http().get("/segments").expect(401);
        system.http().as("reader", "another password").get("/segments").expect(401);
        book.roles().forEach((user, roles) -> {
            as(user).get("/segments").expect(200);
            as(user).post("/submissions?dryRun=true&segment=trial", "text/csv", Samples.THREE_YEARS)
                    .expect(roles.contains("submitter") ? 200 : 403);
        });
    }

    @Test
    @Order(3)
    void finishesEachWaitingSubmissionOnce() throws IOException {
        assertThat(book.waiting()).isNotEmpty();
        book.waiting().forEach(waiting -> reader.complete(waiting.submission()));
        List<JsonNode> runs = system.broker().events(Topic.INDICATIONS, null).stream()
                .filter(event -> event.path("type").asText().equals(EventType.RUN_COMPUTED.cloudEventType()))
                .toList();

        for (Waiting waiting : book.waiting()) {
            Diagonal diagonal = waiting.diagonal();
            assertThat(reader.revisions(diagonal.segment()))
                    .as(waiting.place())
                    .allMatch(run -> run.endsWith("#1"))
                    .endsWith(diagonal.valuation() + "#1");
            assertThat(runs.stream().map(event -> event.path("submission").asText()))
                    .as(waiting.place())
                    .containsOnlyOnce(waiting.submission());
            assertIndications(
                    diagonal, waiting.computed() == null ? analyzed(diagonal) : Replies.rows(waiting.computed()));
        }
    }

    @Test
    @Order(4)
    void servesAllThatTheReleaseServed() {
        assertAsRecorded(request -> true);
    }

    @Test
    @Order(5)
    void theTrailVerifiesAndHoldsTheReleasesHeads() throws IOException {
        assertThat(verifyTrail(book.head())).startsWith("Verified").doesNotContain("not sealed");
        assertThat(reader.json("/audit/heads/" + book.closeHead()).path("found").asBoolean())
                .isTrue();
    }

    @Test
    @Order(6)
    void theReleasesPackVerifiesAndSoDoesANewOneOfItsClose(@TempDir Path folder) throws IOException {
        for (Path pack : List.of(stored.pack(), packOf(book.approvedClose(), folder))) {
            assertThat(Cli.output("verify", pack, "--head", book.closeHead()))
                    .startsWith("Verified")
                    .contains("Not checked: who prepared or decided it");
        }
    }

    /** By now the system's timers have had time to act. */
    @Test
    @Order(7)
    void hasRevisedNoRunAndRaisedNoAlertByItself() {
        assertAsRecorded(request -> request.matches(".*/runs|/(alerts|feeds|dead-letters).*"));
        assertThat(reader.items("/submissions"))
                .hasSize((int) book.lastSequence() + book.waiting().size());
    }

    @Test
    @Order(8)
    void approvesThePreparedCloseAsItWasPrepared(@TempDir Path folder) throws IOException {
        String close = "/closes/" + book.preparedClose();
        as("reviewer").post(close + "/approval").expect(200);

        assertThat(reader.json(close).path("status").asText()).isEqualTo("approved");
        assertAsRecorded(request -> request.matches("/closes/.*/exhibits/.*"));
        assertThat(Cli.output("verify", packOf(book.preparedClose(), folder))).startsWith("Verified");
    }

    @Test
    @Order(9)
    void takesTheNextDiagonal() throws IOException {
        Diagonal next = book.next();
        String segment = "/segments/" + next.segment();
        List<String> before = reader.revisions(next.segment());
        double opening = selectedUnpaid(next.segment());

        as("preparer").submit(next.segment(), next.table());

        assertThat(reader.revisions(next.segment()))
                .hasSize(before.size() + 1)
                .containsAll(before)
                .endsWith(next.valuation() + "#1");
        assertIndications(next, analyzed(next));
        JsonNode change = reader.json(segment + "/change");
        assertThat(change.path("opening").asDouble()).isEqualTo(opening);
        assertThat(change.path("closing").asDouble()).isEqualTo(selectedUnpaid(next.segment()));
        assertAsRecorded(request -> request.startsWith(segment + "/working?"));
        assertThat(verifyTrail(book.head())).startsWith("Verified");
    }

    private Http as(String user) {
        return system.http().as(user, book.password());
    }

    private void assertAsRecorded(Predicate<String> wanted) {
        // A viewer may not read a file that names claims.
        Replies replies = new Replies(as("preparer"), book.lastSequence());
        List<String> requests =
                recorded.propertyStream().map(Map.Entry::getKey).filter(wanted).toList();
        List<String> differences = requests.parallelStream()
                .flatMap(
                        request -> Comparison.differences(request, recorded.get(request), replies.to(request)).stream())
                .toList();

        assertThat(requests).isNotEmpty();
        assertThat(differences.size())
                .withFailMessage(
                        "%d values that %s served have gone or changed:%n%s",
                        differences.size(),
                        release,
                        String.join("\n", differences.stream().limit(SHOWN).toList()))
                .isZero();
    }

    private void assertIndications(Diagonal diagonal, JsonNode expected) {
        String request = "/indications?segment=" + diagonal.segment() + "&valuation=" + diagonal.valuation();
        JsonNode served = Replies.rows(
                reader.with("Accept", "text/csv").get(request).expect(200).text());
        assertThat(expected.path("items")).isNotEmpty();
        assertThat(Comparison.differences(request, expected, served)).isEmpty();
    }

    private static JsonNode analyzed(Diagonal diagonal) throws IOException {
        List<Map<String, String>> rows = Samples.analyzed(
                        diagonal.segment(), diagonal.assumptions(), List.of(diagonal.history(), diagonal.table()))
                .stream()
                .filter(row -> row.get("valuation").equals(diagonal.valuation()))
                .toList();
        return Replies.EXACT.valueToTree(Map.of("items", rows));
    }

    /** The stored total of the segment's latest run. */
    private double selectedUnpaid(String segment) {
        List<JsonNode> rows = reader.items("/indications?method=selected&segment=" + segment);
        return rows.get(rows.size() - 1).path("unpaid").asDouble();
    }

    private Path packOf(String close, Path folder) throws IOException {
        return Files.write(
                folder.resolve("pack.zip"),
                reader.get("/closes/" + close + "/pack").expect(200).bytes());
    }

    private String verifyTrail(String head) throws IOException {
        Map<String, String> user = Map.of("RESERVEWATCH_USER", "reader", "RESERVEWATCH_PASSWORD", book.password());
        return Build.CURRENT.output(user, "", "verify", "--url", system.url(), "--head", head);
    }
}
