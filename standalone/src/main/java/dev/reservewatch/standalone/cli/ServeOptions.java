package dev.reservewatch.standalone.cli;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.standalone.embedded.EmbeddedSystem;
import dev.reservewatch.standalone.embedded.Ports;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that start the system. */
final class ServeOptions {

    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for any that is free. Default: 8080.")
    int port = 8080;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where everything is kept. Default: data/book for serve, data/demo for demo.")
    @Nullable
    Path data;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Any but loopback needs users or OIDC. Default: 127.0.0.1.")
    String host = Ports.LOOPBACK;

    Path folder(String otherwise) {
        return data != null ? data : Path.of("data", otherwise);
    }

    /** Blocks until the process is told to stop. */
    int serve(String defaultFolder, PrintWriter err, Consumer<String> whenReady) {
        if (port < 0 || port > 65_535) {
            throw new BadInputException(null, "--port", "a port is from 0 to 65535, not " + port);
        }
        return EmbeddedSystem.run(folder(defaultFolder), host, port, err, whenReady);
    }
}
