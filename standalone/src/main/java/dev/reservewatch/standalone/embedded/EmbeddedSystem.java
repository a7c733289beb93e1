package dev.reservewatch.standalone.embedded;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.platform.database.Outages;
import dev.reservewatch.standalone.CommandFailure;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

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
    public static int run(Path data, int wantedPort, PrintWriter err, Consumer<String> whenReady) {
        int port = Ports.claim(wantedPort);
        StartupLog.quieten();
        CountDownLatch stopped = holdShutdown();
        try (DataFolder folder = DataFolder.open(data)) {
            err.println("Starting, with the data in " + folder.root());
            WHEN_READY.set(() -> whenReady.accept("http://" + Ports.LOOPBACK + ":" + port));
            return runIn(folder, port);
        } catch (CommandFailure e) {
            throw e;
        } catch (Exception e) {
            throw new CommandFailure("The system could not start: " + Outages.describe(e), e);
        } finally {
            stopped.countDown();
        }
    }

    private static int runIn(DataFolder folder, int port) throws Exception {
        FutureTask<EmbeddedDatabase> starting = new FutureTask<>(() -> EmbeddedDatabase.start(folder, Ports.free()));
        new Thread(starting, "postgres-start").start();
        try (AutoCloseable stopsDatabase = () -> starting.get().close();
                EmbeddedBroker broker = EmbeddedBroker.start(folder, Ports.free())) {
            EmbeddedDatabase database = starting.get();
            Files.writeString(
                    folder.root().resolve("addresses.properties"),
                    "kafka=" + broker.address() + "\npostgres=" + database.url() + "\n");
            configure(port, database, broker);
            AtomicInteger status = new AtomicInteger();
            Quarkus.run(Application.class, (code, failure) -> status.set(failure == null ? 0 : 1));
            return status.get();
        }
    }

    private static void configure(int port, EmbeddedDatabase database, EmbeddedBroker broker) {
        System.setProperty("quarkus.http.host", Ports.LOOPBACK);
        System.setProperty("quarkus.http.port", String.valueOf(port));
        System.setProperty("kafka.bootstrap.servers", broker.address());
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
