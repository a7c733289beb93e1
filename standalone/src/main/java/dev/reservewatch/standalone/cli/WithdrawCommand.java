package dev.reservewatch.standalone.cli;

import dev.reservewatch.platform.http.Api;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "withdraw",
        header = "Undoes a submission.",
        description = "The figures return to what they would have been without it. The history keeps both steps.")
final class WithdrawCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ServerOptions server;

    @Parameters(paramLabel = "ID", description = "As submit printed it.")
    String id = "";

    @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why it is withdrawn.")
    String reason = "";

    @Option(names = "--wait", description = "Return only once every run can be read.")
    boolean wait;

    @Override
    public Integer call() {
        Client client = server.client();
        String withdrawal = client.send(
                        "POST",
                        "/submissions/" + Api.encode(id) + "/withdrawal?reason=" + Api.encode(reason),
                        new byte[0])
                .path("id")
                .asText();
        spec.commandLine().getOut().println(withdrawal);
        if (wait) {
            new Waiter(client, spec.commandLine().getErr()).await(List.of(withdrawal));
        }
        return 0;
    }
}
