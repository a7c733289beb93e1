package dev.reservewatch.standalone.cli;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.table.Table;
import dev.reservewatch.formats.table.TableReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads data. */
final class InputOptions {

    @Option(
            names = "--assumptions",
            paramLabel = "F",
            description = "A YAML or JSON file of assumptions for the segments in the files.")
    @Nullable
    Path assumptions;

    @Option(
            names = "--segment",
            paramLabel = "NAME",
            description = "The segment of a table that has no segment column. Default: the file's name.")
    @Nullable
    String segment;

    String segmentOf(InputFile file) {
        try {
            return Names.segment(segment != null ? segment : file.stem());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(null, "--segment", String.valueOf(e.getMessage()));
        }
    }

    Table table(InputFile file) {
        return file.read(bytes -> TableReader.read(bytes, segmentOf(file)));
    }

    /** Later files restate earlier ones, as later submissions do. */
    Book book(List<Path> files) {
        SortedMap<String, List<Cell>> cells = new TreeMap<>();
        for (Path file : files) {
            table(new InputFile(file))
                    .segments()
                    .forEach((name, stated) -> cells.computeIfAbsent(name, added -> new ArrayList<>())
                            .addAll(stated));
        }
        SortedMap<String, Experience> segments = new TreeMap<>();
        cells.forEach((name, stated) -> {
            try {
                segments.put(name, Experience.of(stated));
            } catch (IllegalArgumentException e) {
                throw new BadInputException(
                        "the files disagree on segment " + Problem.quote(name) + ": " + e.getMessage());
            }
        });
        AssumptionHistory history = assumptions == null
                ? AssumptionHistory.NONE
                : new InputFile(assumptions).read(bytes -> {
                    AssumptionHistory read = new AssumptionHistory(AssumptionsReader.read(bytes));
                    segments.keySet().forEach(read::check);
                    return read;
                });
        return new Book(segments, history);
    }
}
