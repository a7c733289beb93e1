package dev.reservewatch.close;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Reproduction;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import dev.reservewatch.formats.writing.CellCsv;
import dev.reservewatch.formats.writing.IndicationCsv;
import dev.reservewatch.formats.writing.IndicationRow;
import dev.reservewatch.formats.writing.Sheet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** A close with its inputs, results and exhibits, as one zip that can be checked with no server. */
public final class ClosePack {
    private static final String MANIFEST = "MANIFEST.sha256";
    private static final String CLOSE = "close.json";
    private static final String DECISION = "decision.json";

    private ClosePack() {}

    public static byte[] write(
            Close close, Close.@Nullable Decision decision, Function<SegmentClose, RecordedRun> runs) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        BiConsumer<String, String> text = (name, content) -> files.put(name, content.getBytes(UTF_8));
        text.accept(CLOSE, Json.write(close));
        if (decision != null) {
            text.accept(DECISION, Json.write(decision));
        }
        for (int i = 0; i < close.segments().size(); i++) {
            segmentFiles(i, close.segments().get(i), runs.apply(close.segments().get(i)))
                    .forEach(text);
        }
        exhibitFiles(close).forEach(text);
        files.put("exhibits.xlsx", Exhibits.workbook(close, decision));
        text.accept(MANIFEST, manifest(files));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Folders are numbered, since a segment's name is the user's text. */
    private static String folder(int index) {
        return "segments/" + (index + 1) + "/";
    }

    private static Map<String, String> segmentFiles(int index, SegmentClose segment, RecordedRun run) {
        StringWriter rows = new StringWriter();
        try {
            IndicationCsv csv = new IndicationCsv(rows, true);
            csv.write(IndicationRow.of(
                    segment.segment(),
                    run.input().valuation(),
                    segment.revision(),
                    run.results().indications()));
            csv.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new TreeMap<>(Map.of(
                folder(index) + "input.json",
                Json.write(run.input()),
                folder(index) + "results.json",
                Json.write(run.results()),
                folder(index) + "results.csv",
                rows.toString(),
                folder(index) + "data.csv",
                CellCsv.of(Map.of(segment.segment(), run.input().cells())),
                folder(index) + "assumptions.json",
                Json.write(run.input().assumptions())));
    }

    private static Map<String, String> exhibitFiles(Close close) {
        return Exhibits.of(close).stream()
                .collect(
                        toMap(sheet -> "exhibits/" + sheet.id() + ".csv", Sheet::csv, (a, b) -> a, LinkedHashMap::new));
    }

    /** In the form that sha256sum checks. */
    private static String manifest(Map<String, byte[]> files) {
        return new TreeMap<>(files)
                .entrySet().stream()
                        .filter(file -> !file.getKey().equals(MANIFEST))
                        .map(file -> Sha256.of(file.getValue()) + "  " + file.getKey() + "\n")
                        .collect(joining());
    }

    /** Checks the hashes, then recomputes the runs, the amounts booked and the exhibits. */
    public static Verdict verify(byte[] pack, Engines engines) {
        try {
            Map<String, byte[]> files = unzip(pack);
            Function<String, String> text = name -> new String(
                    Optional.ofNullable(files.get(name))
                            .orElseThrow(() -> new IllegalArgumentException(name + " is missing")),
                    UTF_8);
            if (!text.apply(MANIFEST).equals(manifest(files))) {
                Set<String> listed = text.apply(MANIFEST).lines().collect(toSet());
                return Verdict.differs(manifest(files)
                        .lines()
                        .filter(line -> !listed.contains(line))
                        .findFirst()
                        .map(line -> Problem.quote(line.substring(66)) + " does not match the manifest")
                        .orElse("the manifest lists a file that is missing"));
            }
            return recompute(
                    Json.read(text.apply(CLOSE), Close.class),
                    text,
                    files.containsKey(DECISION) ? Json.read(text.apply(DECISION), Close.Decision.class) : null,
                    engines);
        } catch (IOException | RuntimeException e) {
            return Verdict.differs("the pack is damaged: " + Problem.quote(String.valueOf(e.getMessage())));
        }
    }

    private static Verdict recompute(
            Close close, Function<String, String> text, Close.@Nullable Decision decision, Engines engines) {
        int corrected = 0;
        Map<String, String> expected = new LinkedHashMap<>();
        for (int i = 0; i < close.segments().size(); i++) {
            SegmentClose segment = close.segments().get(i);
            RecordedRun run = new RecordedRun(
                    Json.read(text.apply(folder(i) + "input.json"), RunInput.class),
                    Json.read(text.apply(folder(i) + "results.json"), Results.class),
                    segment.engineVersion(),
                    engines);
            Reproduction reproduction = run.reproduce();
            Optional<String> difference = fault(reproduction, segment).or(() -> misbooked(run, segment, close));
            if (difference.isPresent()) {
                return Verdict.differs("segment " + Problem.quote(segment.segment()) + ": " + difference.get());
            }
            corrected += reproduction instanceof Reproduction.Corrected ? 1 : 0;
            expected.putAll(segmentFiles(i, segment, run));
        }
        expected.putAll(exhibitFiles(close));
        for (Map.Entry<String, String> file : expected.entrySet()) {
            if (!file.getValue().equals(text.apply(file.getKey()))) {
                return Verdict.differs(file.getKey() + " does not follow from the close");
            }
        }
        return new Verdict(
                null,
                decision == null ? 0 : decision.chainPosition(),
                decision == null ? null : decision.chainHead(),
                close.segments().size() - corrected,
                corrected);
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
