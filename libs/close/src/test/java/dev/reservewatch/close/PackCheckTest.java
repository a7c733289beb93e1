package dev.reservewatch.close;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import dev.reservewatch.formats.writing.Sheet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A close that an invented earlier engine made. Its default was a tail of 1.25, so 200 is unpaid on ultimates of 500. */
class PackCheckTest {
    private static final Engine EARLIER = new Engine(
            "0", Assumptions.of(BasisAssumptions.DEFAULT.withTail(TailAssumptions.constant(1.25))), Set.of());
    private static final Engines ENGINES = new Engines(List.of(EARLIER, Engine.CURRENT));
    private static final CloseRequest REQUEST =
            CloseRequest.read("{valuation: 2024-12-31, method: paid-chain-ladder}".getBytes(UTF_8));
    private static final RunInput INPUT = new RunInput(
            "x",
            REQUEST.valuation(),
            TableReader.read("""
            origin,valuation,paid
            2023,2023-12-31,100
            2023,2024-12-31,200
            2024,2024-12-31,100
            """.getBytes(UTF_8), "x").segments().get("x"),
            List.of(),
            List.of());
    private static final RecordedRun RUN =
            new RecordedRun(INPUT, Results.of(INPUT.run(EARLIER).indications()), "0", ENGINES);
    private static final Close CLOSE = new Close(
            new UUID(0, 0),
            "actuary",
            Instant.EPOCH,
            REQUEST,
            null,
            1,
            12,
            List.of(new SegmentClose(
                    "x",
                    new UUID(0, 1),
                    1,
                    "0",
                    "paid-chain-ladder",
                    Booking.of(RUN, REQUEST).orThrow(),
                    List.of(),
                    null,
                    INPUT.cells(),
                    null)));
    private static final byte[] PACK = ClosePack.write(
            CLOSE,
            null,
            Exhibits.of(CLOSE),
            segment -> new ClosePack.Pinned(RUN, RawJson.of(RUN.recomputed().working())));

    @Test
    void aPackSurvivesAChangedDefault() {
        assertThat(CLOSE.total(Position.Held::unpaid)).isEqualByComparingTo("200");
        assertThat(INPUT.run().indication("paid-chain-ladder").total().unpaid()).isNotEqualTo(200);

        assertThat(PackCheck.of(PACK, ENGINES)).isEqualTo(new Verdict(null, 0, null, 1, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            segments/1/results.json | 250.0  | 260.0  | is stored as 260.0 and recomputes as 250.0
            segments/1/input.json   | :200   | :201   | paid-chain-ladder for 2023 is stored as 250.0
            segments/1/results.csv  | ,250,  | ,260,  | results.csv does not follow
            segments/1/working.json | 1.25   | 1.26   | working.json does not follow from its run
            close.json              | 250.00 | 260.00 | the amounts booked do not follow
            close.json              | :"0"   | :"9"   | which this version does not have
            exhibits/summary.csv    | 200.00 | 210.00 | summary.csv does not follow
            """)
    void anEditIsFoundThoughTheManifestIsMadeAnew(String file, String from, String to, String finding)
            throws IOException {
        assertThat(PackCheck.of(edited(file, text -> text.replace(from, to)), ENGINES)
                        .difference())
                .contains(finding);
    }

    @Test
    void soIsAnotherWorkbookOrDecisionOrAFileThatComesOrGoes() throws IOException {
        Close.Decision approval = new Close.Decision(CLOSE.id(), true, "approver", Instant.EPOCH, null, 0, "");
        byte[] otherWorkbook = Exhibits.workbook(CLOSE, null, Exhibits.of(CLOSE).subList(1, 3));

        assertThat(finding(files -> files.put("exhibits.xlsx", otherWorkbook)))
                .contains("exhibits.xlsx does not follow");
        assertThat(finding(files -> files.put("decision.json", Json.bytes(approval))))
                .contains("and its decision");
        assertThat(finding(files -> files.put("exhibits/final.csv", new byte[1])))
                .contains("is no part of a pack");
        assertThat(finding(files -> files.remove("segments/1/working.json"))).contains("working.json is missing");
    }

    @Test
    void aCorrectionExcusesItsMethodsAndNothingElse() throws IOException {
        Engines corrected = new Engines(List.of(new Engine("0", Assumptions.DEFAULT, Set.copyOf(Methods.names()))));

        assertThat(PackCheck.of(PACK, corrected)).isEqualTo(new Verdict(null, 0, null, 0, 1));
        assertThat(PackCheck.of(edited("close.json", text -> text.replace("250.00", "260.00")), corrected)
                        .difference())
                .contains("the amounts booked do not follow");
        assertThat(PackCheck.of(edited("exhibits/journal.csv", text -> text.replace("200.00", "210.00")), corrected)
                        .difference())
                .contains("journal.csv does not follow");
    }

    @Test
    void keptExhibitsComeBackAsTheyWere() {
        for (Sheet exhibit : Exhibits.of(CLOSE)) {
            Sheet kept = Json.read(Json.write(KeptExhibit.of(exhibit)), KeptExhibit.class)
                    .sheet();

            assertThat(kept.csv()).isEqualTo(exhibit.csv());
            assertThat(kept.text()).isEqualTo(exhibit.text());
            assertThat(Json.write(kept.items())).isEqualTo(Json.write(exhibit.items()));
        }
    }

    private static String finding(Consumer<Map<String, byte[]>> edit) throws IOException {
        return PackCheck.of(repacked(edit), ENGINES).difference();
    }

    private static byte[] edited(String name, UnaryOperator<String> edit) throws IOException {
        return repacked(files ->
                files.put(name, edit.apply(new String(files.get(name), UTF_8)).getBytes(UTF_8)));
    }

    private static byte[] repacked(Consumer<Map<String, byte[]>> edit) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(PACK))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        }
        files.remove(ClosePack.MANIFEST);
        edit.accept(files);
        SortedMap<String, String> hashes = new TreeMap<>();
        files.forEach((name, content) -> hashes.put(name, Sha256.of(content)));
        files.put(ClosePack.MANIFEST, ClosePack.manifest(hashes).getBytes(UTF_8));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
