package dev.reservewatch.standalone.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.standalone.system.Release;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The files of a release's book. They stay in the repository for ever, so the large ones are compressed hard. */
record StoredBook(Release release) {
    private static final String MANIFEST = "book.json";
    private static final String BACKUP = "backup.zip.xz";
    private static final String REPLIES = "replies.json.xz";

    Manifest manifest() throws IOException {
        return Replies.EXACT.readValue(release.file(MANIFEST).toFile(), Manifest.class);
    }

    void keep(Manifest manifest) throws IOException {
        Files.writeString(
                release.file(MANIFEST),
                Replies.EXACT.writerWithDefaultPrettyPrinter().writeValueAsString(manifest) + "\n");
    }

    Path pack() {
        return release.file("pack.zip");
    }

    /** What the release served, by request. */
    JsonNode replies() throws IOException {
        try (InputStream in = read(REPLIES)) {
            return Replies.EXACT.readTree(in);
        }
    }

    void keepReplies(JsonNode replies) throws IOException {
        try (OutputStream out = write(REPLIES)) {
            out.write(Replies.EXACT.writeValueAsBytes(replies));
        }
    }

    Path backupIn(Path folder) throws IOException {
        Path zip = folder.resolve("backup.zip");
        try (InputStream in = read(BACKUP)) {
            Files.copy(in, zip);
        }
        return zip;
    }

    /** The same entries, compressed together and not one by one, since PostgreSQL's files repeat each other. */
    void keepBackup(Path zip) throws IOException {
        try (ZipFile backup = new ZipFile(zip.toFile());
                ZipOutputStream out = new ZipOutputStream(write(BACKUP))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (ZipEntry entry : backup.stream().toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                backup.getInputStream(entry).transferTo(out);
            }
        }
    }

    private InputStream read(String name) throws IOException {
        return new XZInputStream(Files.newInputStream(release.file(name)));
    }

    private OutputStream write(String name) throws IOException {
        return new XZOutputStream(Files.newOutputStream(release.file(name)), new LZMA2Options(8));
    }
}
