package dev.reservewatch.formats.writing;

import dev.reservewatch.formats.json.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Indications as JSON, under {@code items} as in the API, one row to a line. */
public final class IndicationJson implements IndicationWriter {
    private final Writer out;
    private String separator = "\n";

    public IndicationJson(Writer out) throws IOException {
        this.out = out;
        out.write("{\"items\":[");
    }

    @Override
    public void write(List<IndicationRow> run) throws IOException {
        for (IndicationRow row : run) {
            out.write(separator);
            out.write(Json.write(row));
            separator = ",\n";
        }
    }

    @Override
    public void finish() throws IOException {
        out.write("\n]}\n");
        out.flush();
    }
}
