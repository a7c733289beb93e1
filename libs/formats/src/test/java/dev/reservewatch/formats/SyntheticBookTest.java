package dev.reservewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.reference.SyntheticBook;
import dev.reservewatch.formats.writing.CellCsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Checks examples/synthetic-book against its seed. Set -Dregenerate to write it anew. */
class SyntheticBookTest {
    @Test
    void theExampleIsWhatTheSeedGives() throws IOException {
        Path file = Sources.example("synthetic-book", "data.csv");
        if (System.getProperty("regenerate") != null) {
            Files.writeString(file, CellCsv.of(SyntheticBook.segments()));
        }

        assertThat(file).hasContent(CellCsv.of(SyntheticBook.segments()));
    }
}
