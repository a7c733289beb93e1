package dev.reservewatch.standalone.cli;

import dev.reservewatch.standalone.Home;
import dev.reservewatch.standalone.embedded.DataFolder;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        header = "Runs the whole system with the examples loaded.",
        description =
                "It feeds in each example one valuation at a time, then prints the reserves and the dashboard's address.")
final class DemoCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Mixin
    ServeOptions options;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        return options.serve("demo", err, url -> {
            if (DataFolder.users(options.folder("demo")).read().isEmpty()) {
                Demo demo = new Demo(new Client(url), err);
                demo.load(Home.folder().resolve("examples"));
                out.println(demo.reserves());
            } else {
                err.println("This folder has users, so the examples are left as they are.");
            }
            ServeCommand.announce(out, url);
        });
    }
}
