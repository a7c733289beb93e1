package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.events.Topic;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.standalone.Cli;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two quarter closes with a restatement between them, from files to workbook. Every figure is worked by hand from the booked ultimates. */
@OnSharedDemo
class CloseIT {
    private static final String SEGMENT = "=closed";
    private static final String HEADER = "origin,valuation,paid,reported,booked,premium\n";
    private static final String HISTORY = HEADER + """
            2022,2022-12-31,100,200,320,500
            2022,2023-12-31,200,280,330,500
            2022,2024-12-31,280,310,335,500
            2023,2023-12-31,110,220,350,550
            2023,2024-12-31,220,300,365,550
            2024,2024-12-31,120,240,400,600
            """;
    private static final String FIRST = HEADER
            + "2022,2025-03-31,290,312,335,500\n2023,2025-03-31,240,310,370,550\n2024,2025-03-31,150,265,402.505,600\n2025,2025-03-31,10,40,105,160\n";
    private static final String SECOND = HEADER
            + "2022,2025-06-30,300,315,334,500\n2023,2025-06-30,265,318,372,550\n2024,2025-06-30,185,290,410,600\n2025,2025-06-30,35,100,215,320\n";
    private static final String REQUEST = "{valuation: %s, segments: ['" + SEGMENT
            + "'], method: booked, discountRates: {1: 0.05}, accounts: {caseLiability: '@2100'}}";

    private final Instance system;
    private final Http submitter;
    private final Http actuary;
    private final Http approver;

    CloseIT(Instance system) {
        this.system = system;
        this.submitter = system.http().as(Roles.SUBMITTER);
        this.actuary = system.http().as(Roles.ACTUARY);
        this.approver = system.http().as(Roles.APPROVER);
    }

    @Test
    void twoQuartersClose(@TempDir Path folder) throws Exception {
        try (Users users = Users.of(system);
                Receiver ledger = new Receiver(SharedDemo.WEBHOOK_PORT, SharedDemo.WEBHOOK_SECRET)) {
            // The timing of future payments then owes nothing to a default.
            actuary.assume(SEGMENT, "tail: {method: exponential}");
            submitter.submit(SEGMENT, HISTORY);
            submitter.submit(SEGMENT, FIRST.replace(",290,", ",289,"));
            String outdated = prepare("2025-03-31");
            submitter.submit(SEGMENT, FIRST.replace(",290,", ",280,"));
            submitter.submit(SEGMENT, FIRST);
            assertThat(approver.post("/closes/" + outdated + "/approval")
                            .expect(409)
                            .text())
                    .contains("has been revised");
            approver.post("/closes/" + outdated + "/rejection?comment=Outdated").expect(200);
            Http everything = users.system().http().as("everything");
            everything
                    .post("/closes/"
                            + everything
                                    .post("/closes", "application/yaml", REQUEST.formatted("2025-03-31"))
                                    .expect(201)
                                    .id()
                            + "/approval")
                    .expect(403);
            String first = approve(prepare("2025-03-31"));
            assertThat(total(first, "roll-forward")).isEqualTo("480.00 105.00 7.51 10.00 60.00 0.00 522.51 0.00");

            submitter.submit(SEGMENT, HEADER + "2023,2025-03-31,246,,,\n");
            assertThat(approver.json("/closes/" + first)
                            .at("/differences/0/difference")
                            .asDouble())
                    .isEqualTo(-6);
            assertThat(total(first, "summary")).isEqualTo("690.00 237.00 285.51 522.51 1212.51");
            actuary.post("/closes", "application/yaml", REQUEST.formatted("2025-03-31"))
                    .expect(400);
            submitter.submit(SEGMENT, SECOND);
            String second = prepare("2025-06-30");
            assertThat(approver.post("/closes/" + second + "/approval")
                            .expect(409)
                            .text())
                    .contains("restated alert");
            approve(second);

            checkTies(second);
            checkFiles(second, folder);
            checkKept(second);
            checkRevision(second);
            List<JsonNode> feed = approver.json("/feeds/closes").findValues("event").stream()
                    .filter(event ->
                            event.at("/data/segments/0/segment").asText().equals(SEGMENT))
                    .toList();
            assertThat(feed)
                    .extracting(event -> event.at("/data/unpaid").asText())
                    .containsExactly("522.51", "546.00", "561.00");
            assertThat(system.broker().events(Topic.CLOSES, "closes")).containsAll(feed);
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(ledger.received()).containsSubsequence(feed));
        }
    }

    @Test
    void concernsMustBeAcceptedAndACommentMayComeAsJson() throws IOException {
        try (Users users = Users.of(system)) {
            Closes closes = new Closes(users.system().http());
            submitter.submit("mistyped", HISTORY);
            closes.acknowledge("mistyped");
            String close = "/closes/"
                    + closes.prepare(
                            "{valuation: 2024-12-31, segments: [mistyped], method: booked, adjustments: [{segment: mistyped, origin: 2023, ultimate: 37, reason: Rounded up}]}");

            assertThat(approver.json(close).path("concerns").findValuesAsText("kind"))
                    .containsExactly("negative-unpaid", "large-adjustment");
            assertThat(approver.post(close + "/approval").expect(409).text())
                    .contains("accept=true", "-183.00 for 2023");
            approver.post(close + "/approval", "application/json", "{\"acept\": true}")
                    .expect(400);
            assertThat(approver.post(
                                    close + "/approval",
                                    "application/json",
                                    "{\"accept\": true, \"comment\": \"Salvage\"}")
                            .expect(200)
                            .json()
                            .at("/decision/comment")
                            .asText())
                    .isEqualTo("Salvage");
        }
    }

    /** Its exhibits are read from the store, and not worked out again. */
    private void checkKept(String close) throws Exception {
        String swap =
                "update report.close_exhibits set content = (select content from report.close_exhibits where id <> '%s' order by id limit 1) where id = '%<s'";
        system.sql("create table kept as table report.close_exhibits; " + swap.formatted(close));
        try {
            assertThat(total(close, "summary")).isNotEqualTo("785.00 238.00 308.00 546.00 1331.00");
        } finally {
            system.sql(
                    "update report.close_exhibits e set content = kept.content from kept where kept.id = e.id; drop table kept");
        }
    }

    private void checkTies(String close) {
        assertThat(total(close, "summary")).isEqualTo("785.00 238.00 308.00 546.00 1331.00");
        assertThat(total(close, "roll-forward")).isEqualTo("480.00 215.00 16.00 35.00 130.00 0.00 546.00 0.00");
        assertThat(total(close, "roll-forward-since-last-close"))
                .isEqualTo("522.51 110.00 8.49 25.00 64.00 6.00 546.00 0.00");
        assertThat(total(close, "reconciliation")).isEqualTo("546.00");
        assertThat(total(close, "incurred-development")).isEqualTo("1331.00 308.00");
        assertThat(total(close, "paid-development")).isEqualTo("785.00");
        assertThat(total(close, "schedule-p-part-2")).isEqualTo("16.00 26.00");
        assertThat(total(close, "future-payments")).startsWith("546.00 5");
        assertThat(total(close, "journal")).isEqualTo("23.49 23.49");
        assertThat(approver.get("/closes/" + close + "/exhibits/journal?format=csv")
                        .text())
                .contains("'=closed,'@2100,Change in case reserves since 2025-03-31,0.00,1.00");
    }

    private void checkFiles(String close, Path folder) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(
                approver.get("/closes/" + close + "/workbook").expect(200).bytes()))) {
            var row = workbook.findSheet("Summary").orElseThrow().read().stream()
                    .filter(line -> line.getCellText(0).equals(SEGMENT))
                    .findFirst()
                    .orElseThrow();
            assertThat(row.getCell(0).getFormula()).isNull();
            assertThat(new BigDecimal(row.getCell(6).getRawValue())).isEqualByComparingTo("546");
        }
        List<Cell> expected = TableReader.read(
                        (HISTORY + SECOND.substring(HEADER.length()))
                                .replaceAll("(?m),[^,]*$", "")
                                .getBytes(UTF_8),
                        SEGMENT)
                .segments()
                .get(SEGMENT);
        for (String format : List.of("csv", "xlsx")) {
            assertThat(TableReader.read(
                                    approver.get("/closes/" + close + "/exhibits/schedule-p?format=" + format)
                                            .expect(200)
                                            .bytes(),
                                    null)
                            .segments())
                    .isEqualTo(Map.of(SEGMENT, expected));
        }
        byte[] pack = approver.get("/closes/" + close + "/pack").expect(200).bytes();
        String head =
                approver.json("/closes/" + close).at("/decision/chainHead").asText();
        assertThat(Cli.output("verify", Files.write(folder.resolve("pack.zip"), pack), "--head", head))
                .startsWith("Verified: 1 run ")
                .contains("the head covers the approval")
                .doesNotContain("Not checked");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("pack.zip"))) {
            Path results = zip.getPath("segments/1/results.json");
            Files.writeString(results, Files.readString(results).replaceFirst("334", "335"));
        }
        assertThat(Cli.run("verify", folder.resolve("pack.zip")).out())
                .startsWith("Differs: \"segments/1/results.json\" does not match");
        pack[pack.length / 2] ^= 1;
        assertThat(Cli.run("verify", Files.write(folder.resolve("flipped.zip"), pack))
                        .status())
                .isEqualTo(1);
    }

    private void checkRevision(String close) {
        String request =
                "{valuation: 2025-06-30, segments: ['%s'], method: booked, supersedes: %s, adjustments: [{segment: '%1$s', origin: 2024, ultimate: 425, reason: A verdict}]}"
                        .formatted(SEGMENT, close);
        String revision = approve(
                actuary.post("/closes", "application/yaml", request).expect(201).id());

        assertThat(approver.json("/closes/" + close).path("status").asText()).isEqualTo("superseded");
        assertThat(total(close, "reconciliation")).isEqualTo("546.00");
        assertThat(total(revision, "journal")).isEqualTo("15.00 15.00");
    }

    private String prepare(String valuation) {
        return actuary.post("/closes", "application/yaml", REQUEST.formatted(valuation))
                .expect(201)
                .id();
    }

    private String approve(String close) {
        Closes closes = new Closes(actuary, approver);
        closes.acknowledge(SEGMENT);
        closes.approve(close).expect(200);
        return close;
    }

    /** The figures of an exhibit's last row. */
    private String total(String close, String exhibit) {
        List<String> lines = approver.get("/closes/" + close + "/exhibits/" + exhibit + "?format=csv")
                .expect(200)
                .text()
                .lines()
                .toList();
        return lines.get(lines.size() - 1)
                .replaceFirst("^Total", "")
                .replaceAll(",+", " ")
                .strip();
    }
}
