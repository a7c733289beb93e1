package dev.reservewatch.standalone.cli;

import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.writing.Sheet;
import java.io.PrintWriter;
import java.util.Map;
import picocli.CommandLine.Option;

/** The option of every command that prints tables. */
final class TableOptions {
    enum Format {
        TABLE,
        CSV,
        JSON
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv or json.")
    Format format = Format.TABLE;

    void print(Sheet sheet, PrintWriter out) {
        out.print(
                switch (format) {
                    case TABLE -> sheet.text();
                    case CSV -> sheet.csv();
                    case JSON -> Json.write(Map.of("items", sheet.items())) + "\n";
                });
        out.flush();
    }
}
