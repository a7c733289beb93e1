package dev.reservewatch.standalone.cli;

import dev.reservewatch.standalone.embedded.Backups;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        header = "Copies a stopped system's data folder into one zip.",
        description = "The zip holds all the data and the folder's secrets, so keep it as safe as the folder.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.zip", description = "It must not exist yet.")
    Path file = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = "As for serve. Default: data/book.")
    Path data = Path.of("data", "book");

    @Override
    public Integer call() {
        Backups.write(data, file);
        return 0;
    }
}
