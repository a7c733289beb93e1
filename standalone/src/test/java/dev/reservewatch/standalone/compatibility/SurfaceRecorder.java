package dev.reservewatch.standalone.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.standalone.system.Build;
import dev.reservewatch.standalone.system.Instance;
import dev.reservewatch.standalone.system.Release;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Writes the baseline of {@link CompatibilityIT} from a release. Only {@code .ci/record-release} runs it. */
class SurfaceRecorder {
    @Test
    void record() throws Exception {
        Build release = Release.build();
        try (Instance system = new Instance("release", "serve").of(release).start()) {
            String baseline = Survey.of(release, system.http()).text();

            assertThat(baseline.lines().filter(line -> line.endsWith(" : refused")))
                    .isEmpty();
            assertThat(Surface.parse(baseline).text()).isEqualTo(baseline);
            Files.writeString(Release.create(release).file(Survey.BASELINE), baseline);
        }
    }
}
