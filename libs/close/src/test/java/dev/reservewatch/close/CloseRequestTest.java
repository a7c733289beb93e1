package dev.reservewatch.close;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CloseRequestTest {
    @Test
    void theManualsSampleIsValid() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("reservewatch.root"), "docs", "close.md"));
        String sample = page.split("```yaml\n")[1].split("```")[0];

        assertThat(CloseRequest.read(sample.getBytes(UTF_8)).methodOf("liability"))
                .isEqualTo("reported-bf");
    }
}
