package dev.reservewatch.platform;

import java.nio.file.Path;
import java.util.Optional;

/** The disk of the embedded servers. A deployment's disks are its operator's to watch, so there it is never full. */
public final class Disk {
    /** The property that names a folder on it. */
    public static final String FOLDER = "reservewatch.data";

    /** Enough for PostgreSQL and Kafka to start, and to finish what was accepted. */
    private static final long LEAST_BYTES = 64 << 20;

    private Disk() {}

    /** What is wrong and what to do, if it is full or nearly so. */
    public static Optional<String> shortage() {
        return Optional.ofNullable(System.getProperty(FOLDER)).flatMap(folder -> shortage(Path.of(folder)));
    }

    public static Optional<String> shortage(Path folder) {
        long free = folder.toFile().getUsableSpace();
        return free >= LEAST_BYTES
                ? Optional.empty()
                : Optional.of(
                        "the disk of the data folder is full, with %d MiB left. Free some space, so that it has over %d MiB"
                                .formatted(free >> 20, LEAST_BYTES >> 20));
    }
}
