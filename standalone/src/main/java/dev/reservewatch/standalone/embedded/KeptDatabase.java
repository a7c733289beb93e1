package dev.reservewatch.standalone.embedded;

import dev.reservewatch.platform.Chore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;

/** The embedded database, started again on the same port if it dies. */
final class KeptDatabase implements AutoCloseable {
    private final DataFolder folder;
    private final int port = Ports.free();
    private final Chore watch = new Chore("Restarting PostgreSQL", Duration.ofSeconds(1), this::revive);
    private EmbeddedDatabase database;
    private boolean closed;

    KeptDatabase(DataFolder folder) throws IOException {
        this.folder = folder;
        this.database = EmbeddedDatabase.start(folder, port);
        watch.start();
    }

    synchronized EmbeddedDatabase database() {
        return database;
    }

    private synchronized boolean revive() {
        try {
            if (!closed && !database.isRunning()) {
                database.close();
                folder.checkRoom();
                database = EmbeddedDatabase.start(folder, port);
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        watch.stop();
        database.close();
    }
}
