package dev.reservewatch.report.closes;

import static dev.reservewatch.report.closes.MemoryBooks.rows;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Identities that hold for any book, on seeded ones with odd cents, rates and shares. */
class RandomLiabilitiesTest {
    private static final List<String> DATES =
            List.of("2023-12-31", "2024-12-31", "2025-03-31", "2025-06-30", "2025-12-31");
    private static final List<String> VIEWS =
            List.of("gross", "gross ceded", "gross net", "ceded net", "gross ceded net");

    private final MemoryBooks books = new MemoryBooks(Engine.CURRENT);
    private final List<String> documents = new ArrayList<>();

    private void segment(String name, String settings, Random random) {
        StringBuilder table = new StringBuilder("segment,origin,valuation,paid,reported,booked,premium\n");
        for (int origin = 2023; origin <= 2025; origin++) {
            long paid = 0;
            for (String date : DATES.subList(origin - 2023, DATES.size())) {
                paid += 1 + random.nextInt(90_000);
                long reported = paid + random.nextInt(50_000);
                table.append(Stream.of(
                                paid,
                                reported,
                                reported + random.nextInt(60_000) - 5_000,
                                900_000L + name.hashCode() % 1000)
                        .map(cents -> BigDecimal.valueOf(cents, 2).toPlainString())
                        .collect(joining(",", name + "," + origin + "," + date + ",", "\n")));
            }
        }
        books.submit(table.toString());
        documents.add("{segment: %s, %s}".formatted(name, settings));
    }

    private List<Close> closeThreeTimes(Random random) {
        for (int i = 0; i < 3; i++) {
            String shared =
                    "class: c%d, currency: %s, units: %d, discount: {rates: {1: 0.03, 5: 0.05}}, margin: {amount: 33.33}, unallocated: {ratio: 0.037}"
                            .formatted(i, random.nextBoolean() ? "EUR" : "USD", random.nextInt(4) == 0 ? 1000 : 1);
            for (String component : List.of("loss", random.nextBoolean() ? "alae" : "recoveries")) {
                for (String view : VIEWS.get(random.nextInt(VIEWS.size())).split(" ")) {
                    segment(
                            view + component + i,
                            "%s, view: %s, component: %s, reinsurance: {uncollectible: 0.013, treaties: [{share: 0.337, from: 2024}]}"
                                    .formatted(shared, view, component),
                            random);
                }
            }
        }
        books.assumeAll(String.join("\n---\n", documents));
        books.submitRates(DATES.stream()
                .map(date -> date + ",USD,EUR,0." + (8000 + random.nextInt(1999)))
                .collect(joining("\n", "date,from,to,rate\n", "")));
        return DATES.subList(2, 5).stream()
                .map(date -> books.close("{valuation: %s, method: booked, currency: USD}".formatted(date)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void grossLessCededIsNetAndEveryExhibitTies(int seed) {
        Close before = null;
        for (Close close : closeThreeTimes(new Random(seed))) {
            for (String exhibit : List.of("balance", "balance-by-class", "balance-by-segment")) {
                assertThat(rows(close, exhibit))
                        .allSatisfy(row -> assertThat(amount(row, "gross").subtract(amount(row, "ceded")))
                                .isEqualTo(amount(row, "net")));
            }
            checkRollsForward(rows(close, "roll-forward"));
            checkRollsForward(rows(close, "roll-forward-since-last-close"));
            List<Map<String, String>> reconciliation = rows(close, "reconciliation");
            assertThat(sum(reconciliation.subList(0, reconciliation.size() - 1), "amount"))
                    .isEqualByComparingTo(close.unpaid());
            if (before != null) {
                List<Map<String, String>> expenses = rows(close, "journal").stream()
                        .filter(row -> row.get("account").matches("(Change in|Exchange) .*"))
                        .toList();
                assertThat(sum(expenses, "debit").subtract(sum(expenses, "credit")))
                        .isEqualByComparingTo(close.whole()
                                .closing()
                                .carried()
                                .net()
                                .subtract(before.whole().closing().carried().net()));
            }
            before = close;
        }
    }

    private static void checkRollsForward(List<Map<String, String>> lines) {
        int closing = lines.stream().map(row -> row.get("line")).toList().indexOf("Closing net unpaid");
        for (String column : List.of("amount", "of_gross", "of_ceded")) {
            assertThat(sum(lines.subList(2, closing), column)).isEqualByComparingTo(amount(lines.get(closing), column));
        }
        assertThat(amount(lines.get(3), "amount").abs())
                .as("brought in, but for rounding")
                .isLessThan(new BigDecimal("0.01"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, premium",
        "2, premium",
        "3, case-reserves",
        "4, case-reserves",
        "5, 'weights, weights: {a: 1, b: 1, c: 1}'",
        "6, 'weights, weights: {a: 0, b: 0.7, c: 11}'"
    })
    void anAllocationAddsUpForEveryOrigin(int seed, String how) {
        Random random = new Random(seed);
        List.of("a", "b", "c").forEach(name -> segment(name, "class: A", random));
        books.assumeAll(String.join("\n---\n", documents)
                + "\n---\n{segment: sum, class: A, sum: {of: [a, b, c], allocate: " + how + "}}");

        for (String date : DATES.subList(2, 5)) {
            List<SegmentClose> all = books.prepare("valuation: " + date).segments();
            for (Position.Held held : all.get(3).position().cohorts()) {
                assertThat(all.subList(0, 3).stream()
                                .flatMap(part -> part.position().cohorts().stream())
                                .filter(one -> one.origin().equals(held.origin()))
                                .map(Position.Held::ibnr)
                                .reduce(BigDecimal.ZERO, BigDecimal::add))
                        .isEqualByComparingTo(held.ibnr());
            }
        }
    }

    private static BigDecimal amount(Map<String, String> row, String column) {
        return new BigDecimal(row.get(column));
    }

    private static BigDecimal sum(List<Map<String, String>> rows, String column) {
        return rows.stream().map(row -> amount(row, column)).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
