package dev.reservewatch.standalone.embedded;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.platform.Disk;
import dev.reservewatch.platform.access.Access;
import dev.reservewatch.standalone.Version;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Starts the database, the broker and the four services, and stops them in the opposite order. */
public final class EmbeddedSystem {
    private static final AtomicReference<Runnable> WHEN_READY = new AtomicReference<>();

    private EmbeddedSystem() {}

    /** Quarkus calls this once the services are up. */
    public static class Application implements QuarkusApplication {
        @Override
        public int run(String... args) {
            requireNonNull(WHEN_READY.get()).run();
            Quarkus.waitForExit();
            return 0;
        }
    }

    /** Blocks until the process is told to stop. {@code whenReady} is given the system's address. */
    public static int run(Path data, String host, int wantedPort, PrintWriter err, Consumer<String> whenReady) {
        if (!Access.isLoopback(host)
                && DataFolder.users(data).read().isEmpty()
                && !"true".equals(System.getenv("RESERVEWATCH_ACCESS_OIDC"))) {
            throw new BadInputException(
                    null,
                    "--host",
                    "with no users set up, the system listens on loopback only; add one with the user command");
        }
        int port = Ports.claim(wantedPort);
        System.setProperty("quarkus.http.host", host);
        System.setProperty(
                "reservewatch.access.users",
                DataFolder.users(data).path().toAbsolutePath().toString());
        StartupLog.quieten();
        CountDownLatch stopped = holdShutdown();
        try (DataFolder folder = DataFolder.open(data)) {
            folder.checkRoom();
            System.setProperty(Disk.FOLDER, folder.root().toString());
            FolderVersion.raise(folder.root(), Version.CURRENT);
            err.println("Starting, with the data in " + folder.root());
            WHEN_READY.set(
                    () -> whenReady.accept("http://" + (host.equals("0.0.0.0") ? Ports.LOOPBACK : host) + ":" + port));
            return runIn(folder, port);
        } catch (Exception e) {
            throw StartupFailure.of(e);
        } finally {
            stopped.countDown();
        }
    }

    private static int runIn(DataFolder folder, int port) throws Exception {
        FutureTask<KeptDatabase> starting = new FutureTask<>(() -> new KeptDatabase(folder));
        new Thread(starting, "postgres-start").start();
        try (AutoCloseable stopsDatabase = () -> starting.get().close();
                KeptBroker broker = new KeptBroker(folder)) {
            EmbeddedDatabase database = starting.get().database();
            Files.writeString(
                    folder.root().resolve("addresses.properties"),
                    "kafka=" + broker.client().get("bootstrap.servers") + "\npostgres=" + database.url() + "\n");
            folder.writePrivately(
                    "kafka-client.properties",
                    broker.client().entrySet().stream()
                            .map(setting -> setting + "\n")
                            .sorted()
                            .collect(joining()));
            configure(port, database, broker);
            AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
            Quarkus.run(Application.class, (code, thrown) -> failure.set(thrown));
            Throwable cause = failure.get();
            if (cause != null) {
                throw StartupFailure.of(cause);
            }
            return 0;
        }
    }

    private static void configure(int port, EmbeddedDatabase database, KeptBroker broker) {

        System.setProperty("quarkus.http.port", String.valueOf(port));
        broker.client().forEach((key, value) -> System.setProperty("kafka." + key, value));
        System.setProperty("reservewatch.database.url", database.url());
        System.setProperty("reservewatch.database.user", EmbeddedDatabase.USER);
        System.setProperty("reservewatch.database.password", database.password());
    }

    /** The JVM halts when its hooks end, so one waits until the servers have been stopped. */
    private static CountDownLatch holdShutdown() {
        CountDownLatch stopped = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                stopped.await(60, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        return stopped;
    }
}
