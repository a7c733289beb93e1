package dev.reservewatch.standalone.embedded;

import dev.reservewatch.platform.Disk;
import dev.reservewatch.platform.access.UserFile;
import dev.reservewatch.platform.database.Outages;
import dev.reservewatch.standalone.CommandFailure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The folder that holds an instance's data, locked for as long as the instance runs. */
public final class DataFolder implements AutoCloseable {
    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    public static DataFolder open(Path path) {
        Path root = path.toAbsolutePath().normalize();
        try {
            create(root);
            // The operating system drops this lock when the process dies, however it dies.
            FileChannel lock =
                    FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new CommandFailure(
                        root + " is in use by another instance. Stop that one, or choose another folder with --data.");
            }
            return new DataFolder(root, lock);
        } catch (IOException e) {
            throw new CommandFailure(root + " cannot be used as a data folder: " + Outages.describe(e), e);
        }
    }

    /** It is its owner's alone, even if it was there before, and so is all that it holds. */
    public static void create(Path folder) throws IOException {
        restrict(Files.isDirectory(folder) ? folder : Files.createDirectories(folder), "rwx------");
    }

    public static UserFile users(Path folder) {
        return new UserFile(folder.resolve("users"));
    }

    public Path root() {
        return root;
    }

    void checkRoom() {
        Disk.shortage(root).ifPresent(shortage -> {
            throw new CommandFailure("The system cannot run: " + shortage + ".");
        });
    }

    /** A random secret, made on first use and readable by the owner alone. */
    String secret(String name) throws IOException {
        Path file = root.resolve(name);
        if (Files.notExists(file) || Files.size(file) == 0) {
            byte[] random = new byte[24];
            new SecureRandom().nextBytes(random);
            writePrivately(name, HexFormat.of().formatHex(random));
        }
        return Files.readString(file).strip();
    }

    void writePrivately(String name, String text) throws IOException {
        Path file = root.resolve(name);
        restrict(Files.write(file, new byte[0]), "rw-------");
        Files.writeString(file, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    }

    private static void restrict(Path path, String permissions) throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
