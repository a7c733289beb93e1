package dev.reservewatch.standalone.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.standalone.system.Build;
import dev.reservewatch.standalone.system.Instance;
import dev.reservewatch.standalone.system.OnSharedDemo;
import dev.reservewatch.standalone.system.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fails when something that was released goes away, changes its type or comes to be required. */
@OnSharedDemo
class CompatibilityIT {
    private static final String ADVICE = """
            Programs that were written against %s would break:

            %s

            Put back what has gone or changed, and add the new form beside it: a second constructor, an optional \
            field, another route. Give whatever is newly required a default. Do not edit the baseline.""";

    private static Surface current;

    @BeforeAll
    static void survey(Instance system) throws IOException, ReflectiveOperationException {
        current = Survey.of(Build.CURRENT, system.http());
    }

    @ParameterizedTest
    @MethodSource("dev.reservewatch.standalone.system.Release#all")
    void programsWrittenAgainstAReleaseKeepWorking(Release release) throws IOException {
        String baseline = Files.readString(release.file(Survey.BASELINE));
        List<String> breaks = current.breaksOf(Surface.parse(baseline));

        assertThat(baseline.lines().map(line -> line.replaceFirst(" .*", "")).distinct())
                .containsExactly(
                        "command", "event", "keys", "library", "message", "method", "reply", "route", "sample",
                        "topic");
        assertThat(breaks)
                .withFailMessage(ADVICE, release, String.join("\n", breaks))
                .isEmpty();
    }
}
