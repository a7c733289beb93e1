package dev.reservewatch.standalone.cli;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.assumptions.Sums;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.reading.review.Review;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads data. */
final class InputOptions {
    @Option(
            names = "--assumptions",
            paramLabel = "F",
            description = "A YAML or JSON file of assumptions for the segments in the files.")
    @Nullable
    Path assumptions;

    @Mixin
    MappingOptions reading;

    /** Later files restate earlier ones, as later submissions do. It says on {@code err} how each was read. */
    Book book(List<Path> files, PrintWriter err) {
        return book(files, err, (file, review) -> describe(file, review, false, err));
    }

    Book book(List<Path> files, PrintWriter err, BiConsumer<InputFile, Review> reviewed) {
        Mapping mapping = reading.mapping();
        SortedMap<String, SegmentData> segments = new TreeMap<>();
        Map<String, String> firstFiles = new HashMap<>();
        for (Path path : files) {
            InputFile file = new InputFile(path);
            reviewed.accept(file, file.read(bytes -> add(TableReader.read(bytes, mapping, file.stem()), segments)));
            segments.keySet().forEach(segment -> firstFiles.putIfAbsent(segment, file.stem()));
        }
        AssumptionHistory history = assumptions == null
                ? AssumptionHistory.NONE
                : new InputFile(assumptions).read(bytes -> {
                    AssumptionHistory read = new AssumptionHistory(AssumptionsReader.read(bytes));
                    addSums(read, segments, firstFiles);
                    segments.keySet().forEach(read::check);
                    return read;
                });
        Book book = new Book(segments, firstFiles, history);
        if (!files.isEmpty()) {
            book.unmatchedAssumptions()
                    .forEach(name -> err.println(
                            "The files hold no segment " + Problem.quote(name) + ", which the assumptions name."));
        }
        return book;
    }

    private static Review add(Table table, SortedMap<String, SegmentData> segments) {
        Review.Builder review = new Review.Builder(table);
        for (String name : table.segments().keySet()) {
            SegmentData held = segments.getOrDefault(name, SegmentData.NONE);
            review.compare(name, held);
            segments.put(name, held.plus(table.statedCells(name), table.statedListings(name)));
        }
        return review.build();
    }

    static void describe(InputFile file, Review review, boolean whole, PrintWriter to) {
        to.println(file + ": " + String.join("\n  ", review.describe(whole)));
        to.flush();
    }

    /** Each sum whose parts the files hold. */
    private static void addSums(
            AssumptionHistory history, SortedMap<String, SegmentData> segments, Map<String, String> files) {
        for (String name : history.versions().stream()
                .flatMap(version -> Stream.ofNullable(version.segment()))
                .distinct()
                .toList()) {
            List<String> parts = Sums.partsOf(name, history);
            if (!parts.isEmpty() && segments.keySet().containsAll(parts)) {
                if (segments.containsKey(name)) {
                    throw Sums.hasOwnData(name);
                }
                Sums.check(name, parts, history);
                List<Cell> cells = Sums.cells(
                        name,
                        parts.stream()
                                .map(part -> requireNonNull(segments.get(part)).groundUp())
                                .toList());
                if (!cells.isEmpty()) {
                    segments.put(name, SegmentData.NONE.plus(cells, List.of()));
                    files.put(name, name);
                }
            }
        }
    }

    /** Refuses to write over a file that is being read. */
    void checkOutput(@Nullable Path output, List<Path> files) throws IOException {
        for (Path input : Stream.concat(files.stream(), Stream.of(assumptions, reading.file))
                .toList()) {
            if (output != null
                    && input != null
                    && Files.exists(output)
                    && Files.exists(input)
                    && Files.isSameFile(input, output)) {
                throw new BadInputException(output + " is one of the files to read; write to another");
            }
        }
    }
}
