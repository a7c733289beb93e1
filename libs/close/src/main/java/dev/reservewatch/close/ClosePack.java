package dev.reservewatch.close;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.writing.CellCsv;
import dev.reservewatch.formats.writing.IndicationCsv;
import dev.reservewatch.formats.writing.IndicationRow;
import dev.reservewatch.formats.writing.Sheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a close with its inputs, results, working and exhibits as one zip, which {@link PackCheck} checks. */
public final class ClosePack {
    static final String MANIFEST = "MANIFEST.sha256";
    static final String CLOSE = "close.json";
    static final String DECISION = "decision.json";
    static final String DECIDED = "DECIDED.sha256";
    static final String TRAIL = "trail.json";
    static final String INPUT = "input.json";
    static final String RESULTS = "results.json";
    static final String WORKING = "working.json";
    static final String WORKBOOK = "exhibits.xlsx";

    private final ZipOutputStream zip;
    private final SortedMap<String, String> hashes = new TreeMap<>();

    /** One segment's run, with the steps behind its figures. */
    public record Pinned(RecordedRun run, RawJson working) {}

    private ClosePack(ZipOutputStream zip) {
        this.zip = zip;
    }

    /** The digest that a decision holds. An approval covers every file that does not follow from another, and a rejection the close alone. */
    public static String contents(
            Close close, boolean approved, List<Sheet> exhibits, Function<SegmentClose, Pinned> runs) {
        SortedMap<String, String> hashes = new TreeMap<>(Map.of(CLOSE, Sha256.of(Json.write(close))));
        for (int i = 0; approved && i < close.segments().size(); i++) {
            Pinned pinned = runs.apply(close.segments().get(i));
            hashes.put(folder(i) + INPUT, Sha256.of(Json.write(pinned.run.input())));
            hashes.put(folder(i) + RESULTS, Sha256.of(Json.write(pinned.run.results())));
            hashes.put(folder(i) + WORKING, Sha256.of(pinned.working.text()));
        }
        exhibitFiles(approved ? exhibits : List.of()).forEach((name, text) -> hashes.put(name, Sha256.of(text)));
        return Sha256.of(manifest(hashes));
    }

    /** Those of a pack's files that {@link #contents} is of. */
    static SortedMap<String, String> decided(SortedMap<String, String> hashes, boolean approved) {
        SortedMap<String, String> decided = new TreeMap<>(hashes);
        decided.keySet()
                .removeIf(name -> !name.equals(CLOSE)
                        && !(approved
                                && (name.startsWith("exhibits/")
                                        || Stream.of(INPUT, RESULTS, WORKING).anyMatch(name::endsWith))));
        return decided;
    }

    /** The trail runs from the entry before the close's own to its decision's. */
    public static byte[] write(
            Close close,
            Close.@Nullable Decision decision,
            List<Chain.Entry> trail,
            List<Sheet> exhibits,
            Function<SegmentClose, Pinned> runs) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ClosePack pack = new ClosePack(zip);
            pack.add(CLOSE, Json.write(close));
            if (decision != null) {
                pack.add(DECISION, Json.write(decision));
            }
            for (int i = 0; i < close.segments().size(); i++) {
                SegmentClose segment = close.segments().get(i);
                Pinned pinned = runs.apply(segment);
                segmentFiles(folder(i), segment, pinned.run).forEach(pack::add);
                pack.add(folder(i) + WORKING, pinned.working.text());
            }
            exhibitFiles(exhibits).forEach(pack::add);
            if (decision != null && decision.contents() != null) {
                pack.add(DECIDED, manifest(decided(pack.hashes, decision.approved())));
                pack.add(TRAIL, Json.write(trail));
            }
            pack.add(WORKBOOK, CloseWorkbook.of(close, decision, exhibits));
            pack.add(MANIFEST, manifest(pack.hashes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void add(String name, String text) {
        add(name, text.getBytes(UTF_8));
    }

    private void add(String name, byte[] content) {
        hashes.put(name, Sha256.of(content));
        try {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Folders are numbered, since a segment's name is the user's text. */
    static String folder(int index) {
        return "segments/" + (index + 1) + "/";
    }

    static Map<String, String> segmentFiles(String folder, SegmentClose segment, RecordedRun run) {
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
                folder + INPUT,
                Json.write(run.input()),
                folder + RESULTS,
                Json.write(run.results()),
                folder + "results.csv",
                rows.toString(),
                folder + "data.csv",
                CellCsv.of(Map.of(segment.segment(), run.input().cells())),
                folder + "assumptions.json",
                Json.write(run.input().assumptions())));
    }

    static Map<String, String> exhibitFiles(List<Sheet> exhibits) {
        return exhibits.stream()
                .collect(
                        toMap(sheet -> "exhibits/" + sheet.id() + ".csv", Sheet::csv, (a, b) -> a, LinkedHashMap::new));
    }

    /** In the form that sha256sum checks. */
    static String manifest(SortedMap<String, String> hashes) {
        return hashes.entrySet().stream()
                .map(file -> file.getValue() + "  " + file.getKey() + "\n")
                .collect(joining());
    }
}
