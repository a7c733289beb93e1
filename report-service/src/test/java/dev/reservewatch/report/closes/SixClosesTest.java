package dev.reservewatch.report.closes;

import static dev.reservewatch.report.closes.MemoryBooks.rows;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random books go through six quarterly closes, with restatements, adjustments, a new segment and a superseded close. */
class SixClosesTest {
    private static final int FIRST_YEAR = 2021;
    private static final String HEADER = "segment,origin,valuation,paid,reported,booked,premium\n";

    private final MemoryBooks books = new MemoryBooks(Engine.CURRENT);
    private final List<String> segments = new ArrayList<>();
    private final Map<LocalDate, Close> closed = new TreeMap<>();
    /** By segment, the liability that the journals have posted, on top of what was booked before the first. */
    private final Map<String, BigDecimal> ledger = new HashMap<>();

    private Random random;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void everyQuarterTies(int seed) {
        random = new Random(seed);
        int first = 15 + seed % 4;
        int joins = first + 1 + random.nextInt(4);
        int revises = first + 1 + random.nextInt(5);
        bringIn("auto", first);
        bringIn("home", first);
        for (int quarter = first; quarter < first + 6; quarter++) {
            if (quarter == joins) {
                bringIn("new", quarter);
            }
            for (String segment : segments) {
                books.submit(HEADER + diagonal(segment, quarter));
            }
            books.submit(HEADER
                    + cell(
                            "auto",
                            FIRST_YEAR + random.nextInt(3),
                            quarter - 1 - (quarter == first ? 1 : random.nextInt(2))));
            close(quarter, "");
            if (quarter == revises) {
                int revised = quarter - seed % 2;
                close(revised, ", supersedes: " + closed.get(date(revised)).id());
            }
            closed.get(date(quarter))
                    .segments()
                    .forEach(segment -> assertThat(ledger.get(segment.segment()))
                            .as("the ledger")
                            .isEqualByComparingTo(segment.position().total(Position.Held::unpaid)));
        }
    }

    /** The new segment has never been booked, so its first journal is its whole reserve. */
    private void bringIn(String segment, int quarter) {
        segments.add(segment);
        ledger.put(segment, BigDecimal.ZERO);
        for (int past = 0; past < quarter; past++) {
            String diagonal = diagonal(segment, past);
            books.submit(HEADER + diagonal);
            if (past == quarter - 1 && !segment.equals("new")) {
                List<Map<String, String>> cells = Sources.csv(HEADER + diagonal);
                ledger.put(segment, sum(cells, "booked").subtract(sum(cells, "paid")));
            }
        }
    }

    private String diagonal(String segment, int quarter) {
        return IntStream.rangeClosed(FIRST_YEAR, FIRST_YEAR + quarter / 4)
                .mapToObj(origin -> cell(segment, origin, quarter))
                .collect(joining());
    }

    private String cell(String segment, int origin, int quarter) {
        int age = quarter + 1 - 4 * (origin - FIRST_YEAR);
        double earned = 1e6 * Math.min(1, age / 4.0);
        double ultimate = earned * (0.69 + 0.02 * random.nextDouble());
        return String.format(
                Locale.ROOT,
                "%s,%d,%s,%.2f,%.2f,%s,%.2f\n",
                segment,
                origin,
                date(quarter),
                ultimate * (1 - Math.exp(-age / 7.0)),
                ultimate * (1 - Math.exp(-age / 4.0)),
                segment.equals("new") ? "" : Math.round(ultimate),
                earned);
    }

    private static LocalDate date(int quarter) {
        return YearMonth.of(FIRST_YEAR, 3).plusMonths(3L * quarter).atEndOfMonth();
    }

    private void close(int quarter, String more) {
        Close close = books.close("""
                {valuation: %s, methods: {home: %s}, accounts: {caseLiability: L, ibnrLiability: L},
                 adjustments: [{segment: auto, origin: %d, ultimate: %d, covers: %s, reason: Judgment}]%s}""".formatted(
                        date(quarter),
                        List.of("booked", "reported-bf", "paid-chain-ladder").get(random.nextInt(3)),
                        date(quarter).getYear() - random.nextInt(2),
                        650_000 + random.nextInt(100_000),
                        random.nextBoolean() ? "whole" : "earned",
                        more));
        List<Map<String, String>> journal = rows(close, "journal");
        for (Map<String, String> line : where(journal, "account", "L")) {
            ledger.merge(line.get("segment"), amount(line, "credit").subtract(amount(line, "debit")), BigDecimal::add);
        }
        assertThat(amount(last(journal), "debit")).isEqualByComparingTo(amount(last(journal), "credit"));
        checkOpenings(close, closed.get(date(quarter - 1)));
        checkTies(close);
        closed.values().stream()
                .filter(earlier -> earlier.valuation().getMonthValue() == 12
                        && earlier.valuation().isBefore(close.valuation()))
                .forEach(earlier -> checkColumn(close, earlier));
        closed.put(close.valuation(), close);
    }

    private static void checkOpenings(Close close, Close before) {
        for (SegmentClose segment : before == null ? List.<SegmentClose>of() : before.segments()) {
            Map<String, String> row =
                    last(where(rows(close, "roll-forward-since-last-close"), "segment", segment.segment()));
            assertThat(row.get("opening_date")).isEqualTo(before.valuation().toString());
            assertThat(amount(row, "opening_unpaid"))
                    .isEqualByComparingTo(segment.position().total(Position.Held::unpaid));
        }
    }

    private static void checkTies(Close close) {
        Map<String, String> summary = last(rows(close, "summary"));
        Map<String, String> year = last(rows(close, "roll-forward"));
        Map<String, String> quarter = last(rows(close, "roll-forward-since-last-close"));
        Map<String, String> change = last(rows(close, "change-in-ultimates"));
        String today = close.valuation().toString();

        assertThat(List.of(
                        rolled(year),
                        rolled(quarter),
                        amount(year, "closing_unpaid"),
                        amount(quarter, "closing_unpaid"),
                        sum(rows(close, "reserves-by-origin"), "unpaid"),
                        sum(rows(close, "future-payments"), "payments"),
                        sum(rows(close, "reconciliation"), "amount")))
                .containsOnly(amount(summary, "unpaid"));
        assertThat(List.of(sum(rows(close, "paid-development"), today), sum(rows(close, "schedule-p-part-3"), today)))
                .containsOnly(amount(summary, "paid"));
        assertThat(List.of(
                        sum(rows(close, "incurred-development"), today), sum(rows(close, "schedule-p-part-2"), today)))
                .containsOnly(amount(summary, "ultimate"));
        assertThat(sum(rows(close, "schedule-p-part-4"), today)).isEqualTo(amount(summary, "ibnr"));
        assertThat(sum(rows(close, "change-in-ultimates"), "prior_years"))
                .isEqualTo(amount(change, "prior_years"))
                .isEqualTo(amount(quarter, "incurred_prior_years"));
        assertThat(amount(change, "current_year")).isEqualTo(amount(quarter, "incurred_current_year"));
        assertThat(sum(where(rows(close, "schedule-p-part-2"), "segment", "auto"), "one_year_development"))
                .isEqualByComparingTo(
                        amount(last(where(rows(close, "roll-forward"), "segment", "auto")), "incurred_prior_years"));
    }

    private static void checkColumn(Close close, Close yearEnd) {
        String date = yearEnd.valuation().toString();
        assertThat(sum(rows(close, "paid-development"), date)).isEqualTo(yearEnd.total(Position.Held::paid));
        assertThat(sum(rows(close, "incurred-development"), date)).isEqualTo(yearEnd.total(Position.Held::ultimate));
    }

    private static BigDecimal rolled(Map<String, String> row) {
        return amount(row, "opening_unpaid")
                .add(amount(row, "incurred_current_year"))
                .add(amount(row, "incurred_prior_years"))
                .subtract(amount(row, "paid_current_year"))
                .subtract(amount(row, "paid_prior_years"))
                .subtract(amount(row, "paid_restated"));
    }

    private static List<Map<String, String>> where(List<Map<String, String>> rows, String column, String value) {
        return rows.stream().filter(row -> row.get(column).equals(value)).toList();
    }

    private static Map<String, String> last(List<Map<String, String>> rows) {
        return rows.get(rows.size() - 1);
    }

    /** Of all rows but the total. */
    private static BigDecimal sum(List<Map<String, String>> rows, String column) {
        return rows.stream()
                .filter(row -> !row.containsValue("Total") && !Set.of("", "XXX").contains(row.get(column)))
                .map(row -> amount(row, column))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal amount(Map<String, String> row, String column) {
        return new BigDecimal(row.get(column));
    }
}
