package dev.reservewatch.report.closes;

import static dev.reservewatch.report.closes.MemoryBooks.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.close.Close;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small books, in which paid losses double in their second year and then stop. So the unpaid is the last origin's paid. */
class WholeCloseTest {
    private static final String AT_2024 = "{valuation: 2024-12-31, method: paid-chain-ladder}";
    private static final String AT_2025 = "{valuation: 2025-12-31, method: paid-chain-ladder}";

    private final MemoryBooks books = new MemoryBooks(Engine.CURRENT);
    private final List<String> documents = new ArrayList<>();

    /** Half of the unpaid is case reserves, and the premium is three times the ultimate. */
    private void segment(String name, int unpaid, String settings) {
        StringBuilder table = new StringBuilder("segment,origin,valuation,paid,reported,premium\n");
        for (int origin = 2022; origin <= 2025; origin++) {
            for (int year = origin; year <= 2025; year++) {
                table.append("%s,%d,%d-12-31,%s,%s,%d\n"
                        .formatted(
                                name,
                                origin,
                                year,
                                unpaid * (year == origin ? 1 : 2),
                                unpaid * (year == origin ? 1.5 : 2),
                                6 * unpaid));
            }
        }
        books.submit(table.toString());
        assume(name, settings);
    }

    private void assume(String name, String settings) {
        documents.add("{segment: '%s', tail: {method: none}, %s}".formatted(name, settings));
        books.assumeAll(String.join("\n---\n", documents));
    }

    private static String line(Close close, String item) {
        Map<String, String> row =
                Runs.only(rows(close, "balance"), one -> one.get("item").equals(item));
        return row.get("gross") + " " + row.get("ceded") + " " + row.get("net");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gross ceded", "gross net", "ceded net", "gross ceded net"})
    void anyTwoViewsGiveTheThird(String views) {
        Map<String, Integer> unpaid = Map.of("gross", 100, "ceded", 30, "net", 70);
        Stream.of(views.split(" ")).forEach(view -> segment(view, unpaid.get(view), "class: A, view: " + view));

        assertThat(line(books.prepare(AT_2025), "unpaid")).isEqualTo("100.00 30.00 70.00");
    }

    @Test
    void threeViewsShowTheirDifference() {
        segment("g", 100, "class: A");
        segment("c", 30, "class: A, view: ceded");
        segment("n", 76, "class: A, view: net");
        Close close = books.prepare(AT_2025);

        assertThat(line(close, "unpaid")).isEqualTo("100.00 30.00 70.00");
        assertThat(rows(close, "differences-between-views"))
                .singleElement()
                .extracting(row -> row.get("difference"))
                .isEqualTo("6.00");
    }

    @Test
    void aClassCannotBeClosedWithoutOneOfItsViews() {
        segment("g", 100, "class: A");
        segment("n", 70, "class: A, view: net");

        assertThatThrownBy(() -> books.prepare("{valuation: 2025-12-31, segments: [n]}"))
                .hasMessageContaining("\"g\" is a view of the class");
    }

    /** The layer cedes 80% of its 20. The quota share takes a quarter of the other 84. */
    @Test
    void aQuotaShareTakesItsPartOfWhatALayerLeaves() {
        segment("g", 100, "reinsurance: {treaties: [{share: 0.25}, {share: 0.8, layer: top}]}");
        segment("top", 20, "seed: 1");
        books.rename("top", "g :: top");

        assertThat(line(books.prepare(AT_2025), "unpaid")).isEqualTo("100.00 37.00 63.00");
    }

    @Test
    void aSumIsNotCountedBesideItsParts() {
        segment("a", 100, "class: A");
        segment("b", 50, "class: A, unallocated: {ratio: 0}");
        assume("both", "sum: {of: [a, b]}");

        assertThat(line(books.prepare(AT_2025), "unpaid")).isEqualTo("150.00 0.00 150.00");
    }

    /** The sum's IBNR is 75, and goes back as 25 and 50. Each keeps its own case reserves. */
    @Test
    void aSumAllocatesByItsWeights() {
        segment("a", 100, "class: A");
        segment("b", 50, "class: B");
        assume("both", "sum: {of: [a, b], allocate: weights, weights: {a: 1, b: 2}}");

        assertThat(rows(books.prepare(AT_2025), "balance-by-class"))
                .extracting(row -> row.get("class") + " " + row.get("gross"))
                .startsWith("A 50.00", "A 25.00", "B 25.00", "B 50.00");
    }

    /** Salvage is a tenth of paid losses at every age, so it is a tenth of the 300 that is booked for them. */
    @Test
    void recoveriesFollowTheirLossesUltimate() {
        segment("losses", 100, "class: A");
        segment("salvage", 10, "class: A, component: recoveries, ratioTo: losses");
        Close close = books.prepare(AT_2025.replace(
                "}", ", adjustments: [{segment: losses, origin: 2025, ultimate: 300, reason: Storm}]}"));

        assertThat(line(close, "recoveries")).isEqualTo("-20.00 0.00 -20.00");
        assertThat(line(close, "unpaid")).isEqualTo("180.00 0.00 180.00");
    }

    /** In 2022 it paid 100 and incurred 200. Half of the case reserves and all the IBNR come to 75. */
    @ParameterizedTest
    @CsvSource({"classical, 11.25", "kittel, 7.50"})
    void unallocatedExpensesTakeTheirRatioFromWhatWasPaid(String method, String reserve) {
        segment(
                "g",
                100,
                "development: {toUltimate: {12: 2, 24: 1}}, unallocated: {method: %s, paid: {2022: 15}}"
                        .formatted(method));

        assertThat(line(books.prepare(AT_2025), "unallocated-expenses")).startsWith(reserve);
    }

    @Test
    void aMarginAtAConfidenceLevelImpliesThatLevel() {
        segment("g", 100_000, "margin: {confidence: 0.8}");

        assertThat(Double.parseDouble(rows(books.prepare("valuation: 2025-12-31"), "confidence-levels")
                        .get(0)
                        .get("confidence")))
                .isCloseTo(0.8, within(1e-5));
    }

    @Test
    void anOlderRateIsNotUsed() {
        segment("g", 100, "currency: EUR");
        books.submitRates("date,from,to,rate\n2024-12-31,EUR,USD,1.1\n2025-12-30,EUR,USD,1.2\n");

        assertThatThrownBy(() -> books.prepare(AT_2025.replace("}", ", currency: USD}")))
                .hasMessageContainingAll("EUR", "USD", "2025-12-31");
    }

    /** What all their journals have charged, which must be what the last one carries. */
    private static BigDecimal charged(Close... closes) {
        return Stream.of(closes)
                .flatMap(close -> rows(close, "journal").stream())
                .filter(row -> row.get("account").matches("(Change in|Exchange) .*"))
                .map(row -> new BigDecimal(row.get("debit")).subtract(new BigDecimal(row.get("credit"))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @Test
    void aTreatyAfterAPlainCloseIsPostedInFull() {
        segment("g", 100, "class: A");
        Close plain = books.close(AT_2024);
        assume("g", "class: A, effective: 2025-01-01, reinsurance: {treaties: [{share: 0.4}]}");

        assertThat(charged(plain, books.close(AT_2025))).isEqualByComparingTo("60");
    }

    @Test
    void aSkippedCloseDoesNotPostTheMarginAgain() {
        segment("g", 100, "margin: {amount: 9}, reinsurance: {treaties: [{share: 0.4}]}");
        books.submit(
                "segment,origin,valuation,booked\ng,2022,2024-12-31,200\ng,2023,2024-12-31,200\ng,2024,2024-12-31,200\n");
        Close first = books.close(AT_2024.replace("2024", "2023"));

        assertThat(charged(first, books.close(AT_2025))).isEqualByComparingTo("65.40");
    }

    @Test
    void aWithdrawnViewIsReleased() {
        segment("g", 100, "class: A");
        segment("c", 30, "class: A, view: ceded");
        Close first = books.close(AT_2024);
        books.withdraw("c");

        assertThat(charged(first, books.close(AT_2025))).isEqualByComparingTo("100");
    }

    @Test
    void aBookInThousandsTakesASegmentInOnesAndKeepsItsCurrency() {
        segment("g", 100, "currency: USD, units: 1000");
        books.close(AT_2024.replace("}", ", currency: USD}"));
        segment("more", 70, "currency: EUR");
        books.submitRates("date,from,to,rate\n2024-12-31,EUR,USD,2\n2025-12-31,EUR,USD,2\n");
        Close second = books.close(AT_2025);

        assertThat(line(second, "unpaid")).startsWith("100140.00");
        assertThat(charged(second)).isEqualByComparingTo("140");
    }

    @Test
    void aPartIsNotClosedWithoutTheSumThatAllocatesToIt() {
        segment("a", 100, "class: A");
        segment("b", 50, "class: B");
        assume("both", "sum: {of: [a, b], allocate: premium}");

        assertThatThrownBy(() -> books.prepare("{valuation: 2025-12-31, segments: [a, b]}"))
                .hasMessageContaining("takes its IBNR from \"both\"");
    }

    @Test
    void anOverrideStandsOverARatio() {
        segment("losses", 100, "class: A");
        segment(
                "alae",
                10,
                "class: A, component: alae, ratioTo: losses, selected: {overrides: [{origin: 2025, ultimate: 90, reason: A trial}]}");
        Close close = books.prepare("valuation: 2025-12-31");

        assertThat(line(close, "allocated-expenses")).startsWith("80.00");
        assertThat(close.concerns().toString()).contains("its override stands");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reinsurance: {treaties: [{share: 0.5, from: 2024-07}]} | starts or ends inside 2024
            unallocated: {paid: {2021: 5, 2025: 5}} | before the first origin
            """)
    void termsThatDoNotFitAreSaid(String settings, String remark) {
        segment("g", 100, settings);

        assertThat(books.prepare(AT_2025).concerns().toString()).contains(remark);
    }

    @Test
    void soAreASumsOwnTerms() {
        segment("a", 100, "class: A");
        segment("b", 50, "class: A");
        assume("both", "sum: {of: [a, b], allocate: premium}, margin: {amount: 5}");

        assertThat(books.prepare(AT_2025).concerns().toString()).contains("Give them to its parts");
    }

    @Test
    void soIsANetThatLacksAnOrigin() {
        segment("g", 100, "class: A");
        books.submit("segment,origin,valuation,paid\nn,2023,2024-12-31,70\nn,2023,2025-12-31,70\n");
        assume("n", "class: A, view: net");

        assertThat(books.prepare(AT_2025).concerns().toString())
                .contains("It lacks 2025, so all of that gross unpaid counts as ceded");
    }

    /** The booked unpaid rose from 140 to 200 in a year that paid 200. So the ratio is 23 / 230, on 75. */
    @Test
    void kittelTakesBookedReservesAtBothEnds() {
        segment("g", 100, "unallocated: {method: kittel, paid: {2025: 23}}");
        books.submit("""
                segment,origin,valuation,booked
                g,2022,2024-12-31,200
                g,2023,2024-12-31,200
                g,2024,2024-12-31,240
                g,2022,2025-12-31,200
                g,2023,2025-12-31,200
                g,2024,2025-12-31,200
                g,2025,2025-12-31,300
                """);

        assertThat(line(books.prepare(AT_2025), "unallocated-expenses")).startsWith("7.50");
    }

    @Test
    void aFirstQuarterThatShowsOnlyWhatWasBookedBooksThat() {
        books.submit("origin,valuation,paid,reported,booked,premium\n2026,2026-03-31,10,40,90,130\n");
        Close close = books.prepare("valuation: 2026-03-31");

        assertThat(close.unpaid()).isEqualByComparingTo("80");
        assertThat(close.concerns().toString()).contains("nothing yet but its booked ultimate");
    }

    @Test
    void whatWasHeldIsReleasedWhenItsKeyGoes() {
        segment("g", 100, "margin: {amount: 9}");
        books.close(AT_2024);
        assume("g", "effective: 2025-01-01");

        assertThat(rows(books.prepare(AT_2025), "journal"))
                .extracting(row -> row.get("account") + " " + row.get("debit"))
                .contains("Risk margin 9.00");
    }
}
