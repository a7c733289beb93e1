package dev.reservewatch.standalone.cli;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;

/** A file named on the command line. Every refusal of it starts with its name. */
final class InputFile {
    private final Path path;
    private final byte[] bytes;

    InputFile(Path path) {
        this.path = path;
        try (InputStream in = Files.newInputStream(path)) {
            this.bytes = in.readNBytes(Limits.TABLE_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new BadInputException(path + ": there is no such file");
        } catch (IOException e) {
            throw new BadInputException(path + ": "
                    + (Files.isDirectory(path) ? "this is a folder, not a file" : "the file cannot be read"));
        }
    }

    byte[] bytes() {
        return bytes;
    }

    String name() {
        return path.getFileName().toString().replaceAll("\\p{Cntrl}", "?");
    }

    String stem() {
        return Names.stem(name());
    }

    <T> T read(Function<byte[], T> reader) {
        try {
            return reader.apply(bytes);
        } catch (BadInputException e) {
            throw new BadInputException(e.problems().stream()
                    .map(problem -> new Problem(null, null, path + ": " + problem.describe()))
                    .toList());
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
