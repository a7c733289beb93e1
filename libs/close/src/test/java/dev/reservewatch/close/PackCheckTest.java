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
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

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
                    null,
                    null,
                    null,
                    null,
                    Projected.of(RUN))),
            Close.EDITION,
            null,
            null);
    private static final Function<SegmentClose, ClosePack.Pinned> PINNED =
            segment -> new ClosePack.Pinned(RUN, RawJson.of(RUN.recomputed().working()));
    private static final byte[] PACK = ClosePack.write(CLOSE, null, List.of(), Exhibits.of(CLOSE), PINNED);

    @Test
    void aPackSurvivesAChangedDefault() {
        assertThat(CLOSE.total(Position.Held::unpaid)).isEqualByComparingTo("200");
        assertThat(INPUT.run().indication("paid-chain-ladder").total().unpaid()).isNotEqualTo(200);

        assertThat(PackCheck.of(PACK, null, ENGINES))
                .returns(null, Verdict::difference)
                .returns(1L, Verdict::recomputed);
        assertThat(PackCheck.of(PACK, null, ENGINES).notChecked())
                .singleElement()
                .asString()
                .contains("It has no decision");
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
        assertThat(PackCheck.of(edited(file, text -> text.replace(from, to)), null, ENGINES)
                        .difference())
                .contains(finding);
    }

    @Test
    void soIsAnotherWorkbookOrDecisionOrAFileThatComesOrGoes() throws IOException {
        Close.Decision approval =
                new Close.Decision(CLOSE.id(), true, "approver", Instant.EPOCH, null, 0, "", null, null);
        byte[] otherWorkbook = CloseWorkbook.of(CLOSE, null, Exhibits.of(CLOSE).subList(1, 3));

        assertThat(finding(files -> files.put("exhibits.xlsx", otherWorkbook)))
                .contains("exhibits.xlsx does not follow");
        assertThat(finding(files -> files.put("decision.json", Json.bytes(approval))))
                .contains("trail.json is missing");
        assertThat(finding(files -> files.put("exhibits/final.csv", new byte[1])))
                .contains("is no part of a pack");
        assertThat(finding(files -> files.remove("segments/1/working.json"))).contains("working.json is missing");
    }

    private static byte[] approved() {
        Chain.Head before = Chain.START.after("run", new UUID(0, 1), "a");
        Chain.Head prepared = before.after("close", CLOSE.id(), "b");
        Close.Decision decision = new Close.Decision(
                CLOSE.id(),
                true,
                "approver",
                Instant.EPOCH,
                null,
                3,
                Close.Decision.NO_HEAD,
                null,
                ClosePack.contents(CLOSE, true, Exhibits.of(CLOSE), PINNED));
        String digest = Close.Decision.digest(true, Json.write(decision));
        String head = prepared.after("decision", CLOSE.id(), digest).hash();
        return ClosePack.write(
                CLOSE,
                decision.withHead(head),
                List.of(
                        Chain.Entry.standingFor(before),
                        new Chain.Entry(2, "close", CLOSE.id(), "b", prepared.hash()),
                        new Chain.Entry(3, "decision", CLOSE.id(), digest, head)),
                Exhibits.of(CLOSE),
                PINNED);
    }

    static Set<String> approvedFiles() throws IOException {
        return unpacked(approved()).keySet();
    }

    /** An engine whose every method has been corrected is the most that a forger could claim. */
    @ParameterizedTest
    @MethodSource("approvedFiles")
    void eachFileOfAnApprovedPackIsNamedIfItIsEditedOrRemoved(String name) throws IOException {
        Engines excusing = new Engines(List.of(new Engine("0", Assumptions.DEFAULT, Set.copyOf(Methods.names()))));
        byte[] edited = repacked(
                approved(),
                files -> files.put(
                        name,
                        name.endsWith(".xlsx")
                                ? withAmountChanged(files.get(name))
                                : withLastDigitChanged(files.get(name))));

        for (Engines engines : List.of(ENGINES, excusing)) {
            assertThat(PackCheck.of(edited, null, engines).difference()).contains(name);
            assertThat(PackCheck.of(repacked(approved(), files -> files.remove(name)), null, engines)
                            .difference())
                    .contains(name);
        }
    }

    private static byte[] withLastDigitChanged(byte[] file) {
        String text = new String(file, UTF_8);
        Matcher last = Pattern.compile("(?s)(.*)([1-8])(.*)").matcher(text);
        return (last.matches() ? last.group(1) + "9" + last.group(3) : text + " ").getBytes(UTF_8);
    }

    private static byte[] withAmountChanged(byte[] workbook) {
        try {
            Map<String, byte[]> parts = unpacked(workbook);
            parts.compute(
                    "xl/worksheets/sheet2.xml",
                    (name, xml) -> new String(xml, UTF_8)
                            .replaceFirst("<v>200", "<v>210")
                            .getBytes(UTF_8));
            return zipped(parts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void theHeadCoversTheApproverAndTheEngine() throws IOException {
        String head = PackCheck.of(approved(), null, ENGINES).head();
        assertThat(PackCheck.of(approved(), head, ENGINES))
                .returns(null, Verdict::difference)
                .returns(List.of(), Verdict::notChecked);
        assertThat(PackCheck.of(approved(), "0".repeat(64), ENGINES).difference())
                .contains("not the one given");

        assertThat(PackCheck.of(repacked(approved(), replacing("decision.json", "approver", "another")), head, ENGINES)
                        .difference())
                .startsWith("decision.json is not the decision");
        assertThat(PackCheck.of(
                                repacked(
                                        approved(),
                                        replacing("close.json", ":\"0\"", ":\"9\"")
                                                .andThen(replacing("exhibits/summary.csv", "200", "210"))),
                                head,
                                ENGINES)
                        .difference())
                .contains("close.json");
    }

    private static Consumer<Map<String, byte[]>> replacing(String name, String from, String to) {
        return files -> files.put(
                name, new String(files.get(name), UTF_8).replace(from, to).getBytes(UTF_8));
    }

    @Test
    void aCorrectionExcusesItsMethodsAndNothingElse() throws IOException {
        Engines corrected = new Engines(List.of(new Engine("0", Assumptions.DEFAULT, Set.copyOf(Methods.names()))));

        assertThat(PackCheck.of(PACK, null, corrected))
                .returns(null, Verdict::difference)
                .returns(0L, Verdict::recomputed)
                .returns(1L, Verdict::otherEngine);
        assertThat(PackCheck.of(edited("close.json", text -> text.replace("250.00", "260.00")), null, corrected)
                        .difference())
                .contains("the amounts booked do not follow");
        assertThat(PackCheck.of(
                                edited("exhibits/journal.csv", text -> text.replace("200.00", "210.00")),
                                null,
                                corrected)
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
        return PackCheck.of(repacked(edit), null, ENGINES).difference();
    }

    private static byte[] edited(String name, UnaryOperator<String> edit) throws IOException {
        return repacked(files ->
                files.put(name, edit.apply(new String(files.get(name), UTF_8)).getBytes(UTF_8)));
    }

    private static byte[] repacked(Consumer<Map<String, byte[]>> edit) throws IOException {
        return repacked(PACK, edit);
    }

    private static byte[] repacked(byte[] pack, Consumer<Map<String, byte[]>> edit) throws IOException {
        Map<String, byte[]> files = unpacked(pack);
        edit.accept(files);
        SortedMap<String, String> hashes = new TreeMap<>();
        files.forEach((name, content) -> hashes.put(name, Sha256.of(content)));
        files.put(ClosePack.MANIFEST, ClosePack.manifest(hashes).getBytes(UTF_8));
        return zipped(files);
    }

    /** Without a manifest. */
    private static Map<String, byte[]> unpacked(byte[] zip) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        }
        files.remove(ClosePack.MANIFEST);
        return files;
    }

    private static byte[] zipped(Map<String, byte[]> files) throws IOException {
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
