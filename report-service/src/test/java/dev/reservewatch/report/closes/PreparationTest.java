package dev.reservewatch.report.closes;

import static dev.reservewatch.report.closes.MemoryBooks.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.CloseWorkbook;
import dev.reservewatch.close.Concern;
import dev.reservewatch.close.Exhibits;
import dev.reservewatch.close.Person;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SchedulePExport;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's two closes, and small books that are worked by hand. */
class PreparationTest {
    /** Half of 2025 has passed. Paid losses quadruple in a year's second half, and then grow by a quarter. */
    private static final String HALF_YEAR = """
            origin,valuation,paid
            2023,2023-06-30,100
            2023,2023-12-31,400
            2023,2024-06-30,500
            2023,2024-12-31,500
            2023,2025-06-30,500
            2024,2024-06-30,100
            2024,2024-12-31,400
            2024,2025-06-30,500
            2025,2025-06-30,100
            """;

    private MemoryBooks books = new MemoryBooks(Engine.CURRENT);

    private static String example(String file) {
        return new String(Sources.bytes(Sources.example("two-closes", file)), UTF_8);
    }

    /** Under the first engine, with which these figures were worked out. */
    private Close yearEnd() {
        books = new MemoryBooks(Engines.KNOWN.named("1").orElseThrow());
        books.submit(example("history.csv"));
        return books.close(example("close-2025q4.yaml"));
    }

    private void nextQuarter() {
        books.submit(example("correction.csv"));
        books.submit(example("2026q1.csv"));
    }

    /** The data has booked unpaid of 1,959,052 at the end of September. */
    @Test
    void aFirstJournalOpensOnTheLatestBookedQuarter() {
        Close close = yearEnd();

        assertThat(rows(close, "journal"))
                .filteredOn(row -> !row.get("date").equals("Total"))
                .allSatisfy(row -> assertThat(row.get("description")).endsWith("since 2025-09-30"));
        assertThat(credited(close))
                .isEqualByComparingTo(close.total(Position.Held::unpaid).subtract(new BigDecimal(1_959_052)))
                .isCloseTo(new BigDecimal(-19_480), within(BigDecimal.ONE));
    }

    private static BigDecimal credited(Close close) {
        return rows(close, "journal").stream()
                .filter(row -> row.get("account").startsWith("21"))
                .map(row -> new BigDecimal(row.get("credit")).subtract(new BigDecimal(row.get("debit"))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The origins before 2026 alone pay 295,227. */
    @Test
    void futurePaymentsFollowEachOriginsOwnFlows() {
        yearEnd();
        nextQuarter();

        assertThat(Double.parseDouble(rows(books.prepare(example("close-2026q1.yaml")), "future-payments")
                        .get(0)
                        .get("payments")))
                .isCloseTo(320_000, withinPercentage(2));
    }

    @Test
    void aClosedColumnStaysAsClosedAndARestatementShowsApart() {
        Close before = yearEnd();
        nextQuarter();
        Close after = books.prepare(example("close-2026q1.yaml"));

        for (Close close : List.of(before, after)) {
            assertThat(Runs.only(rows(close, "paid-development"), row -> row.containsValue("2024")))
                    .containsEntry("2025-12-31", "917024.00");
        }
        assertThat(rows(after, "restatements"))
                .singleElement()
                .satisfies(row ->
                        assertThat(row.values()).containsSequence("2025-12-31", "auto", "2024", "restated", "5000.00"));
    }

    @Test
    void aNegativeUnpaidAndASegmentLeftOutAreConcerns() {
        yearEnd();
        nextQuarter();

        assertThat(books.prepare(
                                "{valuation: 2026-03-31, segments: [auto], adjustments: [{segment: auto, origin: 2024, ultimate: 90000, reason: Mistyped}]}")
                        .concerns())
                .extracting(Concern::kind, Concern::segment)
                .contains(
                        tuple(Concern.Kind.NEGATIVE_UNPAID, "auto"),
                        tuple(Concern.Kind.LARGE_ADJUSTMENT, "auto"),
                        tuple(Concern.Kind.SEGMENT_LEFT_OUT, "liability"));
        books.close("{valuation: 2026-03-31, segments: [liability]}");
        assertThat(books.prepare("{valuation: 2026-03-31, segments: [auto]}").concerns())
                .extracting(Concern::kind)
                .doesNotContain(Concern.Kind.SEGMENT_LEFT_OUT);
    }

    @Test
    void soIsASelectionThatRestsOnAGuess() {
        books.submit("origin,valuation,paid\n2024,2024-12-31,100\n2024,2025-12-31,300\n2025,2025-12-31,120\n");

        assertThat(books.prepare("valuation: 2025-12-31").concerns())
                .extracting(Concern::kind)
                .contains(Concern.Kind.GUESS);
    }

    /** A fifth of the whole is paid, so the earned part is 100 + 900 x (0.5 - 0.2) / (1 - 0.2). */
    @ParameterizedTest
    @CsvSource({"whole, 437.50, for the whole period", "earned, 1000.00, for the earned part"})
    void anOverrideAndAnAdjustmentAgreeOnWhatTheyCover(String covers, BigDecimal booked, String note) {
        books.submit(HALF_YEAR);
        books.assume("x", "tail: {factor: 1}");
        Close adjusted = books.prepare(
                "{valuation: 2025-06-30, adjustments: [{segment: x, origin: 2025, ultimate: 1000, covers: %s, reason: Hail}]}"
                        .formatted(covers));
        books.assume(
                "x",
                "{tail: {factor: 1}, selected: {overrides: [{origin: 2025, ultimate: 1000, covers: %s, reason: Hail}]}}"
                        .formatted(covers));
        Close overridden = books.prepare("valuation: 2025-06-30");

        assertThat(List.of(adjusted, overridden))
                .extracting(close ->
                        close.segments().get(0).position().cohorts().get(2).ultimate())
                .containsOnly(booked);
        assertThat(List.of(adjusted, overridden))
                .allSatisfy(close ->
                        assertThat(close.concerns()).extracting(Concern::kind).contains(Concern.Kind.LARGE_ADJUSTMENT));
        assertThat(rows(adjusted, "reserves-by-origin").get(2).get("note")).contains(note);
    }

    @Test
    void schedulePHasCrossesWhereTheFormDoes() {
        Map<String, String> latest = Runs.only(
                rows(yearEnd(), "schedule-p-part-2"),
                row -> row.get("segment").equals("auto") && row.get("origin").equals("2025"));

        assertThat(latest)
                .containsEntry("2024-12-31", "XXX")
                .containsEntry("one_year_development", "XXX")
                .containsEntry("2025-12-31", "900000.00");
    }

    @ParameterizedTest
    @CsvSource({"2, BOOKED, 900000", "3, PAID, 330998", "4, REPORTED, 576023"})
    void eachPartOfSchedulePCanBeSubmittedAgain(int number, Measure measure, BigDecimal latest) {
        Close close = yearEnd();
        List<Sheet> exhibits = Exhibits.of(close);
        Sheet part = SchedulePExport.alone(SchedulePExport.parts(exhibits).get(number - 2), exhibits);

        for (byte[] file : List.of(part.csv().getBytes(UTF_8), CloseWorkbook.of(close, List.of(part)))) {
            List<Cell> cells = TableReader.read(file, null).segments().get("auto");
            assertThat(cells).hasSize(21);
            assertThat(cells.get(20).amount(measure).orElseThrow()).isEqualByComparingTo(latest);
        }
    }

    @Test
    void aRevisionBehindALaterCloseIsReversedAtThatOne() {
        Close first = yearEnd();
        nextQuarter();
        books.close(example("close-2026q1.yaml"));
        Close revision =
                books.prepare(example("close-2025q4.yaml").replace("900000", "950000") + "supersedes: " + first.id());

        assertThat(credited(revision)).isZero();
        assertThat(rows(revision, "journal"))
                .extracting(row -> row.get("date"))
                .containsOnly("2025-12-31", "2026-03-31", "Total");
    }

    @Test
    void aClosedQuarterWhoseDataIsWithdrawnIsStillTheOpening() {
        String yearEnd = "origin,valuation,paid,booked\n2024,2024-12-31,100,300\n";
        books.submit(yearEnd + "2024,2025-03-31,140,310\n2025,2025-03-31,10,80\n");
        books.close("{valuation: 2025-03-31, method: booked}");
        books.withdrawAll();
        books.submit(yearEnd + "2024,2025-06-30,165,315\n2025,2025-06-30,35,170\n");

        assertThat(rows(
                                books.prepare("{valuation: 2025-06-30, method: booked, decimals: 2}"),
                                "roll-forward-since-last-close")
                        .get(0)
                        .values())
                .containsExactly(
                        "x",
                        "2025-03-31",
                        "closed",
                        "240.00",
                        "90.00",
                        "5.00",
                        "25.00",
                        "25.00",
                        "0.00",
                        "285.00",
                        "0.00");
    }

    @Test
    void anOriginWithNoClaimsAtTheLastCloseOpensAtNothing() {
        books.submit("origin,valuation,paid,booked\n2024,2025-03-31,140,310\n");
        books.close("{valuation: 2025-03-31, method: booked}");
        books.submit("origin,valuation,paid,booked\n2024,2025-06-30,165,315\n2025,2025-06-30,35,170\n");

        assertThat(rows(books.prepare("{valuation: 2025-06-30, method: booked}"), "roll-forward-since-last-close")
                        .get(0)
                        .values())
                .containsExactly(
                        "x",
                        "2025-03-31",
                        "closed",
                        "170.00",
                        "170.00",
                        "5.00",
                        "35.00",
                        "25.00",
                        "0.00",
                        "285.00",
                        "0.00");
    }

    /** June's close took the ledger to hold March's booked 170, so March's own close posts only the 20 above that. */
    @Test
    void aSkippedQuarterThatIsClosedLaterOpensOnWhatTheLedgerWasTakenToHold() {
        books.submit(
                "origin,valuation,paid,booked\n2024,2024-12-31,100,300\n2024,2025-03-31,140,310\n2024,2025-06-30,165,315\n");
        books.close("{valuation: 2024-12-31, method: booked}");
        assertThat(books.close("{valuation: 2025-06-30, method: booked}").concerns())
                .extracting(Concern::kind)
                .containsExactly(Concern.Kind.CLOSE_SKIPPED);

        assertThat(rows(
                                books.prepare(
                                        "{valuation: 2025-03-31, method: booked, adjustments: [{segment: x, origin: 2024, ultimate: 330, reason: Late}]}"),
                                "journal")
                        .get(0))
                .containsEntry("debit", "20.00")
                .containsEntry("description", "Change in IBNR since what was booked at this date");
    }

    @Test
    void aPriorRowThatHasRolledForwardTiesAndHasAWorkbook() {
        books.submit(
                "Paid\norigin,2022,2023,2024\nprior,0,300,400\n2022,514,814,914\n2023,XXX,521,821\n2024,XXX,XXX,528\n");
        books.close("{valuation: 2024-12-31, method: paid-chain-ladder}");
        books.submit(
                "Paid\norigin,2023,2024,2025\nprior,0,200,250\n2023,521,821,921\n2024,XXX,528,828\n2025,XXX,XXX,535\n");
        Close close = books.prepare("{valuation: 2025-12-31, method: paid-chain-ladder}");

        assertThat(rows(close, "roll-forward").get(0))
                .containsEntry("paid_prior_years", "450.00")
                .containsEntry("paid_restated", "0.00");
        assertThat(CloseWorkbook.of(close, null, Exhibits.of(close))).isNotEmpty();
    }

    @Test
    void aZeroThatWasClosedIsReadBackAsOne() {
        books.submit(
                "segment,origin,valuation,paid,booked\na,2023,2023-12-31,0,7\na,2023,2024-12-31,0,0\na,2024,2024-12-31,0,0\nb,2023,2023-12-31,1,5\nb,2023,2024-12-31,2,5\nb,2024,2024-12-31,1,6\n");
        String parts = SchedulePExport.stacked(
                SchedulePExport.parts(Exhibits.of(books.prepare("{valuation: 2024-12-31, method: booked}"))));

        assertThat(TableReader.read(parts.getBytes(UTF_8), null).segments().get("a"))
                .map(cell -> cell.amount(Measure.BOOKED).orElseThrow().intValue())
                .containsExactly(7, 0, 0);
    }

    @Test
    void aPersonIsAnIssuerAndASubjectAndAnOlderCloseHasOnlyAName() {
        books.submit(HALF_YEAR);
        Person person = new Person("issuer", "17");
        Close byPerson = new Preparation(CloseRequest.read("valuation: 2025-06-30".getBytes(UTF_8)), books)
                .prepare(new Actor("preparer", person, List.of()));

        assertThat(new Actor("17", person, List.of()).prepared(byPerson)).isTrue();
        assertThat(new Actor("preparer", new Person("issuer", "18"), List.of()).prepared(byPerson))
                .isFalse();
        assertThat(new Actor("preparer", new Person("another", "17"), List.of()).prepared(byPerson))
                .isFalse();
        assertThat(new Actor("shown", person, List.of("Preparer")).prepared(books.prepare("valuation: 2025-06-30")))
                .isTrue();
    }
}
