package dev.reservewatch.standalone.embedded;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.platform.database.Outages;
import dev.reservewatch.standalone.CommandFailure;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The database and the broker must be copied at one moment, so a backup holds the folder's lock. */
public final class Backups {
    private static final String MARK = "postgres/PG_VERSION";

    private Backups() {}

    public static void write(Path data, Path zip) {
        if (Files.notExists(data.resolve(MARK))) {
            throw new BadInputException(data + " is not a data folder");
        }
        if (Files.exists(zip)
                || zip.toAbsolutePath()
                        .normalize()
                        .startsWith(data.toAbsolutePath().normalize())) {
            throw new BadInputException(zip + " exists already, or is inside the data folder");
        }
        try (DataFolder folder = DataFolder.open(data)) {
            EmbeddedDatabase.stopOrphan(folder.root().resolve("postgres"));
            Path draft = Files.createTempFile(zip.toAbsolutePath().getParent(), "backup", ".part");
            try (ZipOutputStream out = new ZipOutputStream(
                            new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.WRITE)));
                    Stream<Path> files = Files.walk(folder.root())) {
                out.setLevel(Deflater.BEST_SPEED);
                for (Path file : files.skip(1).toList()) {
                    String name = folder.root().relativize(file).toString().replace(File.separatorChar, '/');
                    // Opening the lock file would release the lock.
                    if (!name.equals("lock") && !name.startsWith(EmbeddedDatabase.BINARIES)) {
                        out.putNextEntry(new ZipEntry(Files.isDirectory(file) ? name + "/" : name));
                        if (!Files.isDirectory(file)) {
                            Files.copy(file, out);
                        }
                    }
                }
            }
            Files.move(draft, zip);
        } catch (IOException e) {
            throw new CommandFailure("The backup could not be written: " + Outages.describe(e), e);
        }
    }

    /** It is unpacked beside the folder and moved into place, so a failure leaves no half of one. */
    public static void restore(Path zip, Path data) {
        if (Files.exists(data)) {
            throw new BadInputException(data + " exists already; restore into a new folder");
        }
        try (ZipFile backup = new ZipFile(zip.toFile())) {
            if (backup.getEntry(MARK) == null) {
                throw new BadInputException(zip + " is not a backup");
            }
            Path draft = Files.createTempDirectory(
                            Files.createDirectories(data.toAbsolutePath().getParent()), "restoring")
                    .toRealPath();
            for (ZipEntry entry : backup.stream().toList()) {
                Path file = draft.resolve(entry.getName()).normalize();
                if (!file.startsWith(draft)) {
                    throw new BadInputException(zip + " is not a backup");
                }
                if (entry.isDirectory()) {
                    DataFolder.create(file);
                } else {
                    copy(backup, entry, file);
                }
            }
            Files.move(draft, data);
        } catch (IOException e) {
            throw new CommandFailure("The backup could not be restored: " + Outages.describe(e), e);
        }
    }

    private static void copy(ZipFile backup, ZipEntry entry, Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(backup.getInputStream(entry), new CRC32())) {
            Files.copy(in, file);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException(entry.getName() + " is damaged");
            }
        }
    }
}
