package dev.reservewatch.standalone.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.standalone.Cli;
import dev.reservewatch.standalone.embedded.DataFolder;
import dev.reservewatch.standalone.embedded.EmbeddedDatabase;
import dev.reservewatch.standalone.embedded.Ports;
import dev.reservewatch.standalone.system.Instance;
import dev.reservewatch.standalone.system.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Data that this build cannot be sure to understand stops it from starting. */
class RefusalIT {
    private static final String ANOTHER_HISTORY = """
            update report.flyway_schema_history set checksum = checksum + 1 where version = '4';
            insert into report.flyway_schema_history
            values (999, '999', 'later', 'SQL', 'V999__later.sql', 0, 'postgres', now(), 0, true)""";

    @Test
    void aFolderOfALaterVersionIsLeftUnopened() throws IOException {
        try (Instance system = new Instance("later", "serve")) {
            Files.writeString(Files.createDirectories(system.data()).resolve("version"), "99.0.0\n");

            assertThat(system.refusal()).contains("has been used by Reservewatch 99.0.0", "restore the backup");
            assertThat(system.data().resolve("postgres")).doesNotExist();
        }
    }

    /** Separate services have no folder, and rely on this. */
    @Test
    void aDatabaseWithALaterOrAnEditedMigrationIsRefused(@TempDir Path scratch) throws Exception {
        try (Instance system = new Instance("migrated", "serve")) {
            Cli.output("restore", new StoredBook(Release.all().get(0)).backupIn(scratch), "--data", system.data());
            try (DataFolder folder = DataFolder.open(system.data());
                    EmbeddedDatabase postgres = EmbeddedDatabase.start(folder, Ports.free());
                    Connection database =
                            DriverManager.getConnection(postgres.url(), EmbeddedDatabase.USER, postgres.password())) {
                database.createStatement().execute(ANOTHER_HISTORY);
            }

            assertThat(system.refusal())
                    .contains(
                            "a later or a different build",
                            "checksum mismatch for migration version 4",
                            "not resolved locally: 999");
        }
    }

    @Test
    void aSettingThatIsMissingIsNamed() throws IOException {
        try (Instance system = new Instance("unset", "serve")
                .with(Map.of("RESERVEWATCH_WEBHOOKS_LEDGER_URL", "http://127.0.0.1:" + Ports.free()))) {
            assertThat(system.refusal()).contains("Correct its environment", "RESERVEWATCH_WEBHOOKS_LEDGER_SECRET");
            assertThat(system.data().resolve("postgres/postmaster.pid")).doesNotExist();
        }
    }
}
