package dev.reservewatch.standalone.cli;

import dev.reservewatch.formats.assumptions.AssumptionsReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private final List<String> sent = new ArrayList<>();

    @Override
    public Integer call() {
        if (files.isEmpty() && input.assumptions == null) {
            throw new CommandLine.ParameterException(spec.commandLine(), "Give a FILE, or --assumptions.");
        }
        Client client = server.client();
        Set<String> segments = input.book(files).segments().keySet();
        if (input.assumptions != null) {
            // First, so that the data's first runs already use them.
            sendAssumptions(
                    client,
                    new InputFile(input.assumptions),
                    files.isEmpty() && input.segment != null ? Set.of(input.segment) : segments);
        }
        for (Path path : files) {
            InputFile file = new InputFile(path);
            Map<String, String> query = new LinkedHashMap<>(Map.of("segment", input.segmentOf(file)));
            Optional.ofNullable(reason).ifPresent(why -> query.put("reason", why));
            send(file, bytes -> client.submit(bytes, query));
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
