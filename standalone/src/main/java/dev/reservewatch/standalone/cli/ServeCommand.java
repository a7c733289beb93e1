package dev.reservewatch.standalone.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        header = "Runs the whole system, with its own Kafka and PostgreSQL.",
        description =
                "With no users set up, it is open to this machine alone. Ctrl-C stops it, and the next start finds the data.")
final class ServeCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Mixin
    ServeOptions options;

    @Override
    public Integer call() {
        return options.serve(
                "book",
                spec.commandLine().getErr(),
                url -> announce(spec.commandLine().getOut(), url));
    }

    static void announce(PrintWriter out, String url) {
        out.println("Ready: " + url);
        out.flush();
    }
}
