package dev.reservewatch.standalone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.writing.RangeSheets;
import dev.reservewatch.standalone.CommandFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A P-P plot as one page that needs no server or network. */
final class PpPlot {

    private static final String LIBRARY = "/META-INF/resources/_static/echarts/6.0.0/dist/echarts.common.min.js";

    private record Curve(String name, List<Double> levels) {}

    private PpPlot() {}

    static void write(List<RangeSheets.Scored> scores, Path file) {
        // The only names in it are those of methods, so no user's text reaches the script.
        String curves = Json.write(scores.stream()
                .map(scored -> new Curve(scored.name(), scored.all().levels()))
                .toList());
        try {
            Files.writeString(
                    file,
                    resource("/pp-plot.html").replace("/*CURVES*/", curves).replace("/*LIBRARY*/", resource(LIBRARY)));
        } catch (IOException e) {
            throw new CommandFailure("The plot cannot be written to " + file + ".", e);
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream text = requireNonNull(PpPlot.class.getResourceAsStream(name), name)) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }
}
