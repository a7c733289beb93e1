package dev.reservewatch.report.book;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.drift.PriorYears;
import dev.reservewatch.formats.json.Json;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BookHistoryTest {
    private static final Money EUR = new Money("EUR", 1);

    /** All its origins have ended, and come to that ultimate. */
    private static BookHistory.Past run(String segment, String valuation, double unpaid, Double ultimate) {
        return new BookHistory.Past(
                new SegmentTotals.Member(
                        segment,
                        Json.mapper().createObjectNode(),
                        EUR,
                        LocalDate.parse(valuation),
                        ultimate,
                        unpaid,
                        null,
                        null,
                        new Coverage(false, false),
                        null,
                        null),
                ultimate == null ? null : new PriorYears(0, ultimate, Map.of(), null));
    }

    private static List<String> trend(BookHistory.Past... runs) {
        return new BookHistory(List.of(runs))
                .trends().get(0).stream()
                        .map(point -> point.total().valuation() + " "
                                + point.total().unpaid() + " " + point.development() + " " + point.undeveloped())
                        .toList();
    }

    @Test
    void aSegmentCountsAtItsLatestFigureBetweenItsValuations() {
        assertThat(trend(
                        run("yearly", "2024-12-31", 900, 2000.0),
                        run("quarterly", "2024-12-31", 100, 500.0),
                        run("quarterly", "2025-06-30", 90, 530.0),
                        run("yearly", "2025-12-31", 800, 1990.0),
                        run("quarterly", "2025-12-31", 80, 535.0)))
                .containsExactly("2024-12-31 1000.0 null 0", "2025-06-30 990.0 30.0 0", "2025-12-31 880.0 -5.0 0");
    }

    @Test
    void aSegmentLeavesAfterAYearAndOneWithNoFigureIsCounted() {
        assertThat(trend(
                        run("ended", "2024-12-31", 900, 2000.0),
                        run("a", "2024-12-31", 10, 50.0),
                        run("b", "2024-12-31", 10, null),
                        run("a", "2025-12-31", 8, 47.0),
                        run("b", "2025-12-31", 5, 60.0)))
                .last()
                .isEqualTo("2025-12-31 13.0 -3.0 1");
    }
}
