package dev.reservewatch.standalone.embedded;

import dev.reservewatch.platform.Chore;
import dev.reservewatch.standalone.CommandFailure;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.common.utils.Exit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The embedded broker. Where it would halt the JVM, as when its disk fails, it alone is stopped and started again. */
final class KeptBroker implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(KeptBroker.class);

    private final DataFolder folder;
    private final int port = Ports.free();
    private final Chore watch = new Chore("Restarting Kafka", Duration.ofSeconds(1), this::revive);
    private final Map<String, String> client;
    private @Nullable EmbeddedBroker broker;
    private volatile boolean failed;
    private boolean closed;

    KeptBroker(DataFolder folder) throws Exception {
        this.folder = folder;
        Exit.Procedure stopThatThread = (status, message) -> {
            failed = true;
            throw new CommandFailure("Kafka has failed. The log has the cause.");
        };
        Exit.setHaltProcedure(stopThatThread);
        Exit.setExitProcedure(stopThatThread);
        this.broker = EmbeddedBroker.start(folder, port);
        this.client = broker.client();
        watch.start();
    }

    Map<String, String> client() {
        return client;
    }

    private synchronized boolean revive() {
        if (closed || !failed) {
            return false;
        }
        stop();
        folder.checkRoom();
        try {
            broker = EmbeddedBroker.start(folder, port);
        } catch (Exception e) {
            throw StartupFailure.of(e);
        }
        failed = false;
        LOG.warn("Kafka is running again.");
        return false;
    }

    private void stop() {
        EmbeddedBroker running = broker;
        broker = null;
        if (running != null) {
            running.close();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        watch.stop();
        stop();
    }
}
