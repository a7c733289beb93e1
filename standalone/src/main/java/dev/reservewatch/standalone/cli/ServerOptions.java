package dev.reservewatch.standalone.cli;

import picocli.CommandLine.Option;

/** The options of every command that talks to a running system. */
final class ServerOptions {

    @Option(
            names = "--url",
            paramLabel = "U",
            description =
                    "The system's address. Default: http://127.0.0.1:8080. To sign in, set RESERVEWATCH_USER and RESERVEWATCH_PASSWORD, or RESERVEWATCH_TOKEN.")
    String url = "http://127.0.0.1:8080";

    Client client() {
        return new Client(url);
    }
}
