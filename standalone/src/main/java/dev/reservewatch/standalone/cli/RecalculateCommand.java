package dev.reservewatch.standalone.cli;

import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "recalculate",
        header = "Makes runs again with today's engine.",
        description =
                "Each valuation in scope gets a new revision, and the earlier ones stay readable. It cannot be withdrawn.")
final class RecalculateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ServerOptions server;

    @Option(
            names = "--segment",
            paramLabel = "NAME",
            description = "One segment with its layers, or one layer. Default: the whole book.")
    @Nullable
    String segment;

    @Option(names = "--valuation", paramLabel = "DATE", description = "Only this valuation. Default: all.")
    @Nullable
    LocalDate valuation;

    @Option(names = "--from", paramLabel = "DATE", description = "Only the valuations on or after this date.")
    @Nullable
    LocalDate from;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why it is asked for.")
    String reason = "";

    @Option(names = "--wait", description = "Return only once every run can be read.")
    boolean wait;

    @Override
    public Integer call() {
        Client client = server.client();
        String id = client.send("POST", "/recalculations?" + query(), new byte[0])
                .path("id")
                .asText();
        spec.commandLine().getOut().println(id);
        if (wait) {
            new Waiter(client, spec.commandLine().getErr()).await(List.of(id));
        }
        return 0;
    }

    /** An empty name is refused here, since the route would take it for the whole book. */
    private String query() {
        return "reason=" + Api.encode(reason)
                + (segment == null ? "" : "&segment=" + Api.encode(Parameters.segment(segment)))
                + (valuation == null ? "" : "&valuation=" + valuation)
                + (from == null ? "" : "&from=" + from);
    }
}
