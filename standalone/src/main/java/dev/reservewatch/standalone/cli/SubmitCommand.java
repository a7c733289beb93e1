package dev.reservewatch.standalone.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.review.Review;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "submit",
        header = "Sends files to a running system.",
        description = "Every file is checked before any is sent. It prints the id of each submission.",
        footer = {"%nExample:", "  reservewatch submit 2013q4.csv --reason \"Year-end close\" --wait"})
final class SubmitCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description =
                    "Tables of losses. With none, the assumptions become the defaults for all segments, or those of --segment.")
    List<Path> files = new ArrayList<>();

    @Mixin
    InputOptions input;

    @Mixin
    ServerOptions server;

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            description = "Why the data is sent. It stays with every revision that it causes.")
    @Nullable
    String reason;

    @Option(names = "--wait", description = "Return only once every run can be read.")
    boolean wait;

    @Option(
            names = "--dry-run",
            description = "Show how the files are read and what they would restate, and store nothing.")
    boolean dryRun;

    private final List<String> sent = new ArrayList<>();

    @Override
    public Integer call() {
        if (files.isEmpty() && input.assumptions == null) {
            throw new CommandLine.ParameterException(spec.commandLine(), "Give a FILE, or --assumptions.");
        }
        Client client = server.client();
        PrintWriter err = spec.commandLine().getErr();
        Set<String> segments =
                input.book(files, err, (file, review) -> {}).sources().keySet();
        Mapping mapping = input.reading.mapping();
        if (input.assumptions != null && !dryRun) {
            // First, so that the data's first runs already use them.
            sendAssumptions(
                    client,
                    new InputFile(input.assumptions),
                    files.isEmpty() && mapping.segment() != null ? Set.of(mapping.segment()) : segments);
        }
        for (Path path : files) {
            InputFile file = new InputFile(path);
            JsonNode reply = file.read(bytes -> client.submit(
                    bytes,
                    Map.of(
                            "fileName",
                            file.name(),
                            "mapping",
                            Json.write(mapping),
                            "reason",
                            requireNonNullElse(reason, ""),
                            "dryRun",
                            String.valueOf(dryRun))));
            InputOptions.describe(
                    file,
                    Json.mapper().convertValue(reply, Review.class),
                    dryRun,
                    dryRun ? spec.commandLine().getOut() : err);
            if (!dryRun) {
                send(file, bytes -> reply.path("id").asText());
            }
        }
        if (wait) {
            new Waiter(client, spec.commandLine().getErr()).await(sent);
        }
        return 0;
    }

    private void sendAssumptions(Client client, InputFile file, Set<String> segments) {
        boolean namesSegments =
                file.read(AssumptionsReader::read).stream().anyMatch(version -> version.segment() != null);
        if (namesSegments || segments.isEmpty()) {
            send(file, client::putDefaults);
        } else {
            segments.forEach(segment -> send(file, bytes -> client.putAssumptions(segment, bytes)));
        }
    }

    private void send(InputFile file, Function<byte[], String> request) {
        String id = file.read(request);
        sent.add(id);
        spec.commandLine().getErr().println("Accepted " + file);
        spec.commandLine().getOut().println(id);
        spec.commandLine().getOut().flush();
    }
}
