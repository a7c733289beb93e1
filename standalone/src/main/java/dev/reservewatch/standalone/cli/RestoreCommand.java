package dev.reservewatch.standalone.cli;

import dev.reservewatch.standalone.embedded.Backups;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", header = "Makes a new data folder from a backup.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.zip", description = "As backup wrote it.")
    Path file = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = "It must not exist yet. Default: data/book.")
    Path data = Path.of("data", "book");

    @Override
    public Integer call() {
        Backups.restore(file, data);
        return 0;
    }
}
