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
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a close with its inputs, results, working and exhibits as one zip, which {@link PackCheck} checks. */
public final class ClosePack {
    static final String MANIFEST = "MANIFEST.sha256";
    static final String CLOSE = "close.json";
    static final String DECISION = "decision.json";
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

    public static byte[] write(
            Close close, Close.@Nullable Decision decision, List<Sheet> exhibits, Function<SegmentClose, Pinned> runs) {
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
            pack.add(WORKBOOK, Exhibits.workbook(close, decision, exhibits));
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
