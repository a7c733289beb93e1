package dev.reservewatch.report.closes;

import static dev.reservewatch.report.closes.MemoryBooks.rows;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.ClosePack;
import dev.reservewatch.close.Exhibits;
import dev.reservewatch.close.KeptExhibit;
import dev.reservewatch.close.PackCheck;
import dev.reservewatch.close.Verdict;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The demo's insurer. Each figure is worked out from its data, in the way that the example's README shows. */
class InventedInsurerTest {
    private static final MemoryBooks BOOKS = new MemoryBooks(Engine.CURRENT);
    private static final Map<UUID, ClosePack.Pinned> PINNED = new HashMap<>();
    private static Close third;
    private static Close fourth;

    @BeforeAll
    static void closeTwoQuarters() {
        BOOKS.submit(file("data.csv"));
        BOOKS.assumeAll(file("assumptions.yaml"));
        BOOKS.submitRates(file("rates.csv"));
        third = BOOKS.close(file("close-2025q3.yaml"));
        fourth = BOOKS.close(file("close-2025q4.yaml"));
    }

    private static String file(String name) {
        return Sources.text(Sources.example("invented-insurer", name));
    }

    @Test
    void theBalancesTie() {
        assertThat(rows(third, "balance")).isEqualTo(Sources.csv("""
                item,gross,ceded,net
                case-reserves,1510190.00,341115.00,1169075.00
                ibnr,1063565.00,229925.00,833640.00
                allocated-expenses,86600.00,18150.00,68450.00
                recoveries,-42800.00,-8975.00,-33825.00
                unallocated-expenses,30901.80,0.00,30901.80
                uncollectible,0.00,-3756.50,3756.50
                unpaid,2648456.80,576458.50,2071998.30
                discount,-75794.83,-15260.46,-60534.37
                margin,90000.00,18000.00,72000.00
                carried,2662661.97,579198.04,2083463.93
                """));
        assertThat(rows(fourth, "balance")).isEqualTo(Sources.csv("""
                item,gross,ceded,net
                case-reserves,1551755.00,335483.00,1216272.00
                ibnr,1060893.00,241263.00,819630.00
                allocated-expenses,86100.00,18775.00,67325.00
                recoveries,-42400.00,-9250.00,-33150.00
                unallocated-expenses,30746.12,0.00,30746.12
                uncollectible,0.00,-3964.00,3964.00
                unpaid,2687094.12,582307.00,2104787.12
                discount,-59019.92,-11628.95,-47390.97
                margin,95000.00,19000.00,76000.00
                carried,2723074.20,589678.05,2133396.15
                """));
    }

    /** Incurred is the change in booked ultimates, with euros at 1.17. The rates fall from 4% to 3%. */
    @Test
    void theQuarterRollsForward() {
        assertThat(rows(fourth, "roll-forward-since-last-close")).isEqualTo(Sources.csv("""
                line,amount,of_gross,of_ceded
                Opening gross unpaid,2648456.80,,
                Less opening ceded,-576458.50,,
                Opening net unpaid,2071998.30,2648456.80,576458.50
                Brought in,0.00,0.00,0.00
                Incurred for the current year,491026.00,650392.00,159366.00
                Incurred for prior years,-6366.00,-4443.00,1923.00
                Paid for the current year,-267810.00,-380174.00,-112364.00
                Paid for prior years,-193261.00,-240320.00,-47059.00
                "Paid, restated",0.00,0.00,0.00
                Change in unallocated expenses,-407.30,-407.30,0.00
                Change in the allowance for uncollectible amounts,207.50,0.00,-207.50
                Exchange difference,9399.62,13589.62,4190.00
                Closing net unpaid,2104787.12,2687094.12,582307.00
                Plus closing ceded,582307.00,,
                Closing gross unpaid,2687094.12,,
                Opening discount,-60534.37,-75794.83,-15260.46
                Unwinding of the discount,9306.30,11641.44,2335.14
                Change of discount rates,14826.77,18465.92,3639.15
                Discount on new and changed claims,-10989.67,-13332.45,-2342.78
                Exchange difference on the discount,0.00,0.00,0.00
                Closing discount,-47390.97,-59019.92,-11628.95
                Opening risk margin,72000.00,90000.00,18000.00
                Change in the risk margin,4000.00,5000.00,1000.00
                Exchange difference on the risk margin,0.00,0.00,0.00
                Closing risk margin,76000.00,95000.00,19000.00
                "Carried, net",2133396.15,2723074.20,589678.05
                """));
    }

    /** Debits less credits. Each sum is of the liability, motor and property classes, in that order. */
    @Test
    void theJournalPostsEachPart() {
        assertThat(rows(fourth, "journal").stream()
                        .filter(row -> !row.get("account").isEmpty())
                        .collect(toMap(
                                row -> row.get("account"),
                                row -> new BigDecimal(row.get("debit")).subtract(new BigDecimal(row.get("credit"))),
                                BigDecimal::add)))
                .containsOnly(
                        posted("Change in case reserves", -400 + 39_200 - 7_137),
                        posted("Case reserves", 400 - 39_200 + 7_137 - 9_902),
                        posted("Change in IBNR reserves", 21_700 - 25_000 - 2_808),
                        posted("IBNR reserves", -21_700 + 25_000 + 2_808 - 3_436),
                        posted("Change in allocated expense reserves", -500),
                        posted("Allocated expense reserves", 500),
                        posted("Change in salvage and subrogation", 400),
                        posted("Salvage and subrogation", -400),
                        posted("Change in unallocated expense reserves", -216 - 191.30),
                        posted("Unallocated expense reserves", 216 + 191.30 - 251.62),
                        posted("Change in discount", 16_774.91),
                        posted("Discount", -16_774.91),
                        posted("Change in risk margin", 5_000),
                        posted("Risk margin", -5_000),
                        posted("Change in ceded case reserves", 1_400 - 13_150 + 20_358),
                        posted("Ceded case reserves", -1_400 + 13_150 - 20_358 + 2_976),
                        posted("Change in ceded IBNR reserves", -1_900 + 3_125 - 11_349),
                        posted("Ceded IBNR reserves", 1_900 - 3_125 + 11_349 + 1_214),
                        posted("Change in ceded allocated expense reserves", -625),
                        posted("Ceded allocated expense reserves", 625),
                        posted("Change in ceded salvage and subrogation", 275),
                        posted("Ceded salvage and subrogation", -275),
                        posted("Change in allowance for uncollectible amounts", 207.50),
                        posted("Allowance for uncollectible amounts", -207.50),
                        posted("Change in ceded discount", -3_631.51),
                        posted("Ceded discount", 3_631.51),
                        posted("Change in ceded risk margin", -1_000),
                        posted("Ceded risk margin", 1_000),
                        posted("Exchange differences", 9_902 + 3_436 + 251.62 - 2_976 - 1_214));
    }

    private static Map.Entry<String, BigDecimal> posted(String account, double amount) {
        return Map.entry(account, BigDecimal.valueOf(Math.round(100 * amount), 2));
    }

    @Test
    void theNetTablesReconcileToTheGross() {
        List<BigDecimal> lines = rows(fourth, "reconciliation").stream()
                .map(row -> new BigDecimal(row.get("amount")))
                .toList();

        assertThat(lines.subList(0, lines.size() - 1).stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualTo(lines.get(lines.size() - 1))
                .isEqualByComparingTo("2687094.12");
    }

    @Test
    void itsPackVerifies() {
        assertThat(verdict(fourth).difference()).isNull();
    }

    @Test
    void itsExhibitsAreKeptAsTheyWereApproved() {
        assertThat(Exhibits.of(fourth)).allSatisfy(sheet -> {
            Sheet kept = Json.read(Json.write(KeptExhibit.of(sheet)), KeptExhibit.class)
                    .sheet();
            assertThat(kept.csv() + kept.text()).isEqualTo(sheet.csv() + sheet.text());
        });
    }

    @ParameterizedTest
    @CsvSource({
        "95000.00, 96000.00",
        "'\"rate\":1.19', '\"rate\":1.2'",
        "'\"EUR\":1.17', '\"EUR\":1.16'",
        "'\"uncollectible\":0.02', '\"uncollectible\":0.03'"
    })
    void aPackIsRefusedThoughAllItsExhibitsFollowAnEdit(String from, String to) {

        assertThat(verdict(Json.read(Json.write(fourth).replace(from, to), Close.class))
                        .difference())
                .contains("the balance does not follow");
    }

    private static Verdict verdict(Close close) {
        return PackCheck.of(
                ClosePack.write(close, null, List.of(), Exhibits.of(close), segment -> {
                    return PINNED.computeIfAbsent(segment.run(), InventedInsurerTest::withEveryMethod);
                }),
                null,
                Engines.KNOWN);
    }

    private static ClosePack.Pinned withEveryMethod(UUID id) {
        RunInput input = BOOKS.run(id).input();
        RecordedRun run = new RecordedRun(input, Results.of(input.run()), Engine.CURRENT.version(), Engines.KNOWN);
        return new ClosePack.Pinned(run, RawJson.of(run.recomputed().working()));
    }
}
