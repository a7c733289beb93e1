package dev.reservewatch.standalone.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.standalone.embedded.DataFolder;
import dev.reservewatch.standalone.embedded.EmbeddedBroker;
import dev.reservewatch.standalone.embedded.EmbeddedDatabase;
import dev.reservewatch.standalone.embedded.Ports;
import dev.reservewatch.standalone.system.Broker;
import dev.reservewatch.standalone.system.Build;
import dev.reservewatch.standalone.system.Http;
import dev.reservewatch.standalone.system.Instance;
import dev.reservewatch.standalone.system.Release;
import dev.reservewatch.standalone.upgrade.Manifest.Diagonal;
import dev.reservewatch.standalone.upgrade.Manifest.Waiting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has a release make the book that {@link UpgradeIT} opens. Only {@code .ci/record-release} runs it. */
class BookRecorder {
    private final Build release = Release.build();
    private final Instance system = new Instance("release", "serve").of(release);
    private final Http preparer = system.http().as("preparer", InventedBook.PASSWORD);
    private final InventedBook book = new InventedBook(preparer, system.http().as("reviewer", InventedBook.PASSWORD));

    @TempDir
    Path scratch;

    @Test
    void record() throws Exception {
        StoredBook stored = new StoredBook(Release.create(release));
        for (Map.Entry<String, String> user : InventedBook.ROLES.entrySet()) {
            Object[] add = {"user", "add", user.getKey(), "--roles", user.getValue(), "--data", system.data()};
            release.output(Map.of(), InventedBook.PASSWORD + "\n", add);
        }
        try (Instance running = system.start()) {
            // A recycled log would carry a second copy of all the data into the backup.
            running.sql("alter system set wal_recycle = off");
            running.sql("select pg_reload_conf()");
            stored.keep(fillAndStop(stored));
            removeLocalPaths(running.data().resolve("postgres"));
            release.output("backup", scratch.resolve("written.zip"), "--data", running.data());
        }
        stored.keepBackup(scratch.resolve("written.zip"));
        checkBackup(stored);
    }

    private Manifest fillAndStop(StoredBook stored) throws Exception {
        book.stopTheCalendar();
        book.loadExamples(release.root().resolve("examples"));
        book.withdrawADiagonal();
        Diagonal next = book.reviseMotor();
        String approved = book.close2024();
        String prepared = book.prepare(2025);
        Map<Queue, Diagonal> diagonals = new EnumMap<>(Queue.class);
        Stream.of(Queue.values()).forEach(queue -> diagonals.put(queue, book.startWaiting(queue.label())));

        long lastSequence =
                preparer.json("/submissions").at("/items/0/sequence").asLong();
        await().until(() -> preparer.items("/audit/recorded-submissions").size() == lastSequence);
        JsonNode trail = preparer.json("/audit/verification");
        assertThat(trail.path("done").asBoolean()).isTrue();
        stored.keepReplies(Crawl.of(new Replies(preparer, lastSequence)));
        Files.write(
                stored.pack(),
                preparer.get("/closes/" + approved + "/pack").expect(200).bytes());
        return new Manifest(
                InventedBook.PASSWORD,
                new TreeMap<>(InventedBook.ROLES),
                Manifest.migrationsOf(release),
                lastSequence,
                trail.at("/verdict/head").asText(),
                approved,
                preparer.json("/feeds/closes")
                        .at("/items/0/event/data/chainHead")
                        .asText(),
                prepared,
                stopWithEventsWaiting(diagonals),
                next);
    }

    private List<Waiting> stopWithEventsWaiting(Map<Queue, Diagonal> diagonals) throws Exception {
        for (String service : List.of("ingest", "triangle", "methods", "report")) {
            system.sql("vacuum full " + service + ".outbox");
        }
        List<Waiting> waiting = new ArrayList<>();
        try (Connection locks = system.database()) {
            locks.setAutoCommit(false);
            for (Queue queue : Queue.values()) {
                Diagonal diagonal = diagonals.get(queue);
                queue.block(locks);
                String submission = preparer.offer(diagonal.segment(), diagonal.table());
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> queue.holds(diagonal.segment(), submission, locks, system.broker()));
                waiting.add(new Waiting(
                        queue.label(), submission, diagonal, queue.isAfterTheCalculation() ? analyze(diagonal) : null));
            }
            system.sql("select pg_switch_wal()");
            system.sql("checkpoint");
            system.sql("alter system reset wal_recycle");
            system.stop();
        }
        return waiting;
    }

    private String analyze(Diagonal diagonal) throws IOException {
        return release.output(
                "analyze",
                "--format=csv",
                "--segment=" + diagonal.segment(),
                "--assumptions=" + Files.writeString(scratch.resolve("assumptions.yaml"), diagonal.assumptions()),
                Files.writeString(scratch.resolve("history.csv"), diagonal.history()),
                Files.writeString(scratch.resolve("next.csv"), diagonal.table()));
    }

    /** These name the folder that the book was made in, and each start writes them anew. */
    private static void removeLocalPaths(Path postgres) throws IOException {
        Files.delete(postgres.resolve("postmaster.opts"));
        try (Stream<Path> logs = Files.list(postgres.resolve("log"))) {
            for (Path log : logs.toList()) {
                Files.delete(log);
            }
        }
    }

    /** Opens the kept backup with no service running, so that nothing moves. */
    private void checkBackup(StoredBook stored) throws Exception {
        Path data = scratch.resolve("restored");
        release.output("restore", stored.backupIn(scratch), "--data", data);
        try (DataFolder folder = DataFolder.open(data);
                EmbeddedDatabase postgres = EmbeddedDatabase.start(folder, Ports.free());
                EmbeddedBroker kafka = EmbeddedBroker.start(folder, Ports.free());
                Connection database =
                        DriverManager.getConnection(postgres.url(), EmbeddedDatabase.USER, postgres.password())) {
            for (Queue queue : Queue.values()) {
                Waiting waiting = stored.manifest().waiting().get(queue.ordinal());
                assertThat(queue.holds(
                                waiting.diagonal().segment(),
                                waiting.submission(),
                                database,
                                new Broker(kafka.client())))
                        .as("an event waits in the " + queue.label())
                        .isTrue();
            }
            assertThat(willFallDue(database)).as("a diagonal will fall due").isFalse();
        }
    }

    private static boolean willFallDue(Connection database) throws SQLException {
        try (ResultSet due = database.createStatement()
                .executeQuery("select from report.segment where due_on is not null and segment <> 'dormant'")) {
            return due.next();
        }
    }
}
