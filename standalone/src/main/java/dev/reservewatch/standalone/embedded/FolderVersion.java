package dev.reservewatch.standalone.embedded;

import dev.reservewatch.standalone.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The latest version that has started on a data folder. An earlier one could misread what that one stored. */
final class FolderVersion {
    private static final Pattern VERSION = Pattern.compile("\\d{1,9}\\.\\d{1,9}\\.\\d{1,9}");

    private FolderVersion() {}

    /** Call it before anything else is opened, so that a refusal leaves the folder as it was. */
    static void raise(Path folder, String own) throws IOException {
        Path file = folder.resolve("version");
        // Version 0.1.0 wrote no such file.
        String found = Files.exists(file) ? Files.readString(file).strip() : "0.1.0";
        if (!VERSION.matcher(found).matches()) {
            throw new CommandFailure(
                    file + " is damaged. It should hold the version that last ran, such as " + own + ".");
        }
        if (Arrays.compare(numbers(found), numbers(own)) > 0) {
            throw new CommandFailure(folder + " has been used by Reservewatch " + found + ", and this is " + own
                    + ". Start it with " + found + " or later, or restore the backup from before the upgrade.");
        }
        Path draft = Files.writeString(
                folder.resolve("version.new"),
                own + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static int[] numbers(String version) {
        return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }
}
