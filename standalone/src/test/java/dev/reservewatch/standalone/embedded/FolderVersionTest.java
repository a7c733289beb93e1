package dev.reservewatch.standalone.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.standalone.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderVersionTest {
    @TempDir
    Path folder;

    @Test
    void itOnlyRises() throws IOException {
        FolderVersion.raise(folder, "0.9.0");
        FolderVersion.raise(folder, "0.10.0");
        FolderVersion.raise(folder, "0.10.0");

        assertThatThrownBy(() -> FolderVersion.raise(folder, "0.9.1"))
                .hasMessageContaining("has been used by Reservewatch 0.10.0, and this is 0.9.1");
        assertThat(folder.resolve("version")).hasContent("0.10.0");
    }

    @Test
    void aDamagedFileIsNotTakenForAnOldOne() throws IOException {
        Files.writeString(folder.resolve("version"), "");

        assertThatThrownBy(() -> FolderVersion.raise(folder, "0.2.0")).hasMessageContaining("is damaged");
    }

    @Test
    void theVersionIsTheBuilds() {
        assertThat(Fixtures.ROOT.resolve("pom.xml"))
                .content()
                .containsPattern("reservewatch-parent</artifactId>\\s*<version>" + Version.CURRENT + "<");
    }
}
