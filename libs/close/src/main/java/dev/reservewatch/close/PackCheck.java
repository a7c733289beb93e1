package dev.reservewatch.close;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reading.WorkbookText;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Reproduction;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import dev.reservewatch.formats.writing.Sheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Checks a close pack with no server: its hashes, then its runs, their working, the amounts booked and the exhibits. */
public final class PackCheck {
    private final Map<String, byte[]> files;
    private final Engines engines;
    private final Set<String> checked = new HashSet<>();

    private PackCheck(Map<String, byte[]> files, Engines engines) {
        this.files = files;
        this.engines = engines;
    }

    /** Each run is recomputed under the engine that made it. */
    public static Verdict of(byte[] pack, Engines engines) {
        try {
            PackCheck check = new PackCheck(unzip(pack), engines);
            return check.againstManifest().map(Verdict::differs).orElseGet(check::recompute);
        } catch (IOException | RuntimeException e) {
            return Verdict.differs("the pack is damaged: " + Problem.quote(String.valueOf(e.getMessage())));
        }
    }

    private byte[] content(String name) {
        byte[] content = files.get(name);
        if (content == null) {
            throw new IllegalArgumentException(name + " is missing");
        }
        checked.add(name);
        return content;
    }

    private String text(String name) {
        return new String(content(name), UTF_8);
    }

    private Optional<String> againstManifest() {
        SortedMap<String, String> hashes = new TreeMap<>();
        files.forEach((name, content) -> hashes.put(name, Sha256.of(content)));
        hashes.remove(ClosePack.MANIFEST);
        String manifest = text(ClosePack.MANIFEST);
        if (manifest.equals(ClosePack.manifest(hashes))) {
            return Optional.empty();
        }
        Set<String> listed = manifest.lines().collect(toSet());
        return Optional.of(hashes.entrySet().stream()
                .filter(file -> !listed.contains(file.getValue() + "  " + file.getKey()))
                .findFirst()
                .map(file -> Problem.quote(file.getKey()) + " does not match the manifest")
                .orElse("the manifest lists a file that is missing"));
    }

    private Verdict recompute() {
        Close close = Json.read(text(ClosePack.CLOSE), Close.class);
        int corrected = 0;
        for (int i = 0; i < close.segments().size(); i++) {
            SegmentClose segment = close.segments().get(i);
            String folder = ClosePack.folder(i);
            RecordedRun run = new RecordedRun(
                    Json.read(text(folder + ClosePack.INPUT), RunInput.class),
                    Json.read(text(folder + ClosePack.RESULTS), Results.class),
                    segment.engineVersion(),
                    engines);
            Reproduction reproduction = run.reproduce();
            Optional<String> difference = fault(reproduction, segment)
                    .or(() -> misbooked(run, segment, close))
                    .map(fault -> "segment " + Problem.quote(segment.segment()) + ": " + fault)
                    .or(() -> differing(ClosePack.segmentFiles(folder, segment, run)))
                    .or(() -> misworked(folder, run, reproduction));
            if (difference.isPresent()) {
                return Verdict.differs(difference.get());
            }
            corrected += reproduction instanceof Reproduction.Corrected ? 1 : 0;
        }
        Close.Decision decision = files.containsKey(ClosePack.DECISION)
                ? Json.read(text(ClosePack.DECISION), Close.Decision.class)
                : null;
        List<Sheet> exhibits = Exhibits.of(close);
        Optional<String> difference = differing(ClosePack.exhibitFiles(exhibits))
                .or(() -> otherWorkbook(Exhibits.workbook(close, decision, exhibits)))
                .or(this::stranger);
        if (difference.isPresent()) {
            return Verdict.differs(difference.get());
        }
        return new Verdict(
                null,
                decision == null ? 0 : decision.chainPosition(),
                decision == null ? null : decision.chainHead(),
                close.segments().size() - corrected,
                corrected);
    }

    private Optional<String> differing(Map<String, String> expected) {
        return expected.entrySet().stream()
                .filter(file -> !file.getValue().equals(text(file.getKey())))
                .findFirst()
                .map(file -> file.getKey() + " does not follow from the close");
    }

    /** Cell by cell, since a workbook's bytes hold the time at which it was written. Its cover repeats the decision. */
    private Optional<String> otherWorkbook(byte[] expected) {
        return WorkbookText.isSame(content(ClosePack.WORKBOOK), expected)
                ? Optional.empty()
                : Optional.of(ClosePack.WORKBOOK + " does not follow from the close and its decision");
    }

    private Optional<String> stranger() {
        return files.keySet().stream()
                .filter(name -> !checked.contains(name))
                .sorted()
                .findFirst()
                .map(name -> Problem.quote(name) + " is no part of a pack");
    }

    /** Version 0.1.0, whose engine was the first, wrote no working in any folder. */
    private Optional<String> misworked(String folder, RecordedRun run, Reproduction reproduction) {
        String name = folder + ClosePack.WORKING;
        if (run.engineVersion().equals("1")
                && files.keySet().stream().noneMatch(file -> file.endsWith(ClosePack.WORKING))) {
            return Optional.empty();
        }
        JsonNode kept = Json.read(text(name), JsonNode.class);
        if (!(reproduction instanceof Reproduction.Exact)) {
            return Optional.empty();
        }
        JsonNode recomputed = Json.read(Json.write(run.recomputed().working()), JsonNode.class);
        return firstOtherNumber(kept, recomputed)
                .map(path -> name + " does not follow from its run, at " + Problem.quote(path));
    }

    /** Only numbers are compared, since a later version may add steps and reword notes. */
    private static Optional<String> firstOtherNumber(JsonNode kept, JsonNode recomputed) {
        if (kept.isNumber()) {
            return recomputed.isNumber() && kept.doubleValue() == recomputed.doubleValue()
                    ? Optional.empty()
                    : Optional.of("");
        }
        for (int i = 0; kept.isArray() && i < kept.size(); i++) {
            Optional<String> below = firstOtherNumber(kept.get(i), recomputed.path(i));
            if (below.isPresent()) {
                return Optional.of("/" + i + below.get());
            }
        }
        for (Map.Entry<String, JsonNode> field : kept.properties()) {
            Optional<String> below = firstOtherNumber(field.getValue(), recomputed.path(field.getKey()));
            if (below.isPresent()) {
                return Optional.of("/" + field.getKey() + below.get());
            }
        }
        return Optional.empty();
    }

    /** Nothing but the pack vouches for its engine, so an unknown one excuses nothing. */
    private static Optional<String> fault(Reproduction reproduction, SegmentClose segment) {
        if (reproduction instanceof Reproduction.UnknownEngine) {
            return Optional.of("it names engine " + Problem.quote(segment.engineVersion())
                    + ", which this version does not have; check it with the version that made it, or a later one");
        }
        return reproduction instanceof Reproduction.Differs differs
                ? Optional.of(differs.difference())
                : Optional.empty();
    }

    private static Optional<String> misbooked(RecordedRun run, SegmentClose segment, Close close) {
        boolean follows = run.input().cells().equals(segment.cells())
                && Booking.of(run, close.request())
                        .optional()
                        .map(Position::cohorts)
                        .equals(Optional.of(segment.position().cohorts()));
        return follows ? Optional.empty() : Optional.of("the amounts booked do not follow from its run");
    }

    private static Map<String, byte[]> unzip(byte[] pack) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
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
        return files;
    }
}
