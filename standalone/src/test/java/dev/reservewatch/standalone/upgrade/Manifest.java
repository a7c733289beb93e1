package dev.reservewatch.standalone.upgrade;

import dev.reservewatch.formats.Sha256;
import dev.reservewatch.standalone.system.Build;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a test must know of a release's book.
 *
 * @param password of all its invented users
 * @param roles by user
 * @param migrations the SHA-256 of each, by its file's name
 * @param lastSequence of the submissions that were complete when the replies were recorded
 * @param head of the audit trail at that time
 * @param closeHead of the audit trail when the close was approved
 * @param next a diagonal that the release was never sent
 */
record Manifest(
        String password,
        SortedMap<String, String> roles,
        SortedMap<String, String> migrations,
        long lastSequence,
        String head,
        String approvedClose,
        String closeHead,
        String preparedClose,
        List<Waiting> waiting,
        Diagonal next) {

    /** A table of one valuation, with all else that its run depends on. */
    record Diagonal(String segment, String assumptions, String history, String valuation, String table) {}

    /**
     * A submission that was accepted and not finished.
     *
     * @param computed its indications, if the release had computed them already
     */
    record Waiting(
            String place,
            String submission,
            Diagonal diagonal,
            @Nullable String computed) {}

    static SortedMap<String, String> migrationsOf(Build build) throws IOException {
        SortedMap<String, String> digests = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : build.files().entrySet()) {
            if (file.getKey().matches("db/.*\\.sql")) {
                digests.put(file.getKey().replaceFirst(".*/", ""), Sha256.of(file.getValue()));
            }
        }
        return digests;
    }
}
