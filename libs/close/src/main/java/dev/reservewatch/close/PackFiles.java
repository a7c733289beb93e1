package dev.reservewatch.close;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A pack's files, and which of them have been looked at. */
final class PackFiles {
    private final Map<String, byte[]> files = new HashMap<>();
    private final SortedMap<String, String> hashes = new TreeMap<>();
    private final Set<String> checked = new HashSet<>();

    PackFiles(byte[] pack) throws IOException {
        long room = Limits.WORKBOOK_BYTES;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(pack))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes((int) Math.min(room, Limits.TABLE_BYTES));
                room -= content.length + 1_000;
                if (zip.read() >= 0
                        || room < 0
                        || (!entry.isDirectory() && files.put(entry.getName(), content) != null)) {
                    throw new IOException("it is too large, or repeats a file");
                }
            }
        }
        files.forEach((name, content) -> hashes.put(name, Sha256.of(content)));
        hashes.remove(ClosePack.MANIFEST);
    }

    /** Of all but the manifest. */
    SortedMap<String, String> hashes() {
        return hashes;
    }

    boolean has(String name) {
        return files.containsKey(name);
    }

    /** What a reader makes of a file. Any failure names the file. */
    <T> T read(String name, Function<byte[], T> reader) {
        byte[] content = files.get(name);
        if (content == null) {
            throw new IllegalArgumentException(name + " is missing");
        }
        checked.add(name);
        try {
            return reader.apply(content);
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(name + " cannot be read", e);
        }
    }

    String text(String name) {
        return read(name, content -> new String(content, UTF_8));
    }

    <T> T json(String name, Class<T> type) {
        return read(name, content -> Json.read(new String(content, UTF_8), type));
    }

    /** The first file that a list of hashes does not have as it is here, or has and is not here. */
    Optional<String> against(String list, SortedMap<String, String> actual, String objection) {
        String listed = text(list);
        if (listed.equals(ClosePack.manifest(actual))) {
            return Optional.empty();
        }
        Set<String> lines = listed.lines().collect(toSet());
        return actual.entrySet().stream()
                .filter(file -> !lines.contains(file.getValue() + "  " + file.getKey()))
                .findFirst()
                .map(file -> Problem.quote(file.getKey()) + objection)
                .or(() -> listed.lines()
                        .map(line -> line.replaceFirst("^\\S*  ", ""))
                        .filter(name -> !has(name))
                        .findFirst()
                        .map(name -> list + " lists " + Problem.quote(name) + ", which is missing"))
                .or(() -> Optional.of(list + " has been changed"));
    }

    Optional<String> stranger() {
        return hashes.keySet().stream()
                .filter(name -> !checked.contains(name))
                .findFirst()
                .map(name -> Problem.quote(name) + " is no part of a pack");
    }
}
