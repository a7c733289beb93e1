package dev.reservewatch.standalone.embedded;

import dev.reservewatch.standalone.CommandFailure;
import dev.reservewatch.standalone.Home;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** PostgreSQL as a child process. The library that starts it is made for tests, so each unsafe default is replaced. */
public final class EmbeddedDatabase implements AutoCloseable {
    public static final String USER = "postgres";
    static final String BINARIES = "postgres-binaries";

    private static final String PASSWORDS_ONLY = "host all all 127.0.0.1/32 scram-sha-256\n";

    private final EmbeddedPostgres postgres;
    private final String password;

    private final ProcessHandle postmaster;

    private EmbeddedDatabase(EmbeddedPostgres postgres, String password, ProcessHandle postmaster) {
        this.postmaster = postmaster;
        this.postgres = postgres;
        this.password = password;
    }

    public static EmbeddedDatabase start(DataFolder folder, int port) throws IOException {
        Path data = folder.root().resolve("postgres");
        stopOrphan(data);
        String password = folder.secret("postgres.password");
        EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(binaries(folder).toFile())
                .setPort(port)
                .setPGStartupWait(Duration.ofMinutes(5))
                .setLocaleConfig("locale", "C")
                .setConnectConfig("password", password)
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", Ports.LOOPBACK)
                .setServerConfig("unix_socket_directories", "''")
                .setServerConfig("max_wal_size", "1GB")
                // The log that a bulk load wrote is given back at the next checkpoint.
                .setServerConfig("wal_recycle", "off")
                .setServerConfig("jit", "off")
                .setServerConfig("logging_collector", "on")
                .setServerConfig("log_filename", "postgres-%a.log")
                .setServerConfig("log_truncate_on_rotation", "on")
                .start();
        EmbeddedDatabase database = new EmbeddedDatabase(
                postgres,
                password,
                ProcessHandle.of(Long.parseLong(Files.readAllLines(data.resolve("postmaster.pid"))
                                .get(0)))
                        .orElseThrow());
        try {
            database.requirePassword(data.resolve("pg_hba.conf"));
        } catch (IOException | SQLException e) {
            postgres.close();
            throw new IOException("PostgreSQL's password could not be set", e);
        }
        return database;
    }

    /** Beside the installation if that can be written to, so that every data folder shares one copy. */
    private static Path binaries(DataFolder folder) throws IOException {
        Path build = Home.folder().resolve("standalone/target").toAbsolutePath();
        Path own = (Files.isWritable(build) ? build : folder.root())
                .resolve(BINARIES + "-" + System.getProperty("user.name"));
        DataFolder.create(own);
        // The library opens its folder to everyone, so that one lies inside this.
        return own.resolve("unpacked");
    }

    /** kill -9 of the JVM leaves PostgreSQL running. The folder's lock is ours, so no one else is using it. */
    static void stopOrphan(Path data) throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        if (Files.notExists(pidFile)) {
            return;
        }
        // After a reboot the number may belong to any process, so it must also be PostgreSQL on this very folder.
        Optional<ProcessHandle> orphan = Files.readAllLines(pidFile).stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,10}"))
                .flatMap(line -> ProcessHandle.of(Long.parseLong(line)).stream())
                .filter(process -> serves(process, data))
                .findFirst();
        if (orphan.isPresent()) {
            orphan.get().destroy();
            Instant deadline = Instant.now().plusSeconds(60);
            while (Files.exists(pidFile) && serves(orphan.get(), data)) {
                if (Instant.now().isAfter(deadline)) {
                    throw new CommandFailure("PostgreSQL from an earlier start, process "
                            + orphan.get().pid() + ", does not stop.");
                }
                LockSupport.parkNanos(50_000_000);
            }
        }
        Files.deleteIfExists(pidFile);
    }

    private static boolean serves(ProcessHandle process, Path data) {
        List<String> arguments = List.of(process.info().arguments().orElse(new String[0]));
        int option = arguments.indexOf("-D");
        try {
            return option >= 0
                    && option + 1 < arguments.size()
                    && Files.isSameFile(Path.of(arguments.get(option + 1)), data);
        } catch (IOException elsewhere) {
            return false;
        }
    }

    private void requirePassword(Path rules) throws IOException, SQLException {
        if (!Files.readString(rules).equals(PASSWORDS_ONLY)) {
            try (Connection connection = postgres.getPostgresDatabase().getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("alter role " + USER + " password '" + password + "'");
                Files.writeString(rules, PASSWORDS_ONLY, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
                statement.execute("select pg_reload_conf()");
            }
        }
    }

    /** False once its process has died. */
    boolean isRunning() {
        return postmaster.isAlive();
    }

    public String url() {
        return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + postgres.getPort() + "/postgres";
    }

    public String password() {
        return password;
    }

    @Override
    public void close() throws IOException {
        postgres.close();
    }
}
