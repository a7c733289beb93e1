package dev.reservewatch.report.book;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.events.RunComputed;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.report.runs.RunKey;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.runs.RunSummary;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookTest {
    private static final LocalDate DATE = LocalDate.of(2025, 12, 31);

    @ParameterizedTest
    @CsvSource({
        "x,        2026-01-10,   ,   0, 2026-05-15",
        "x,        2026-01-10, 10,   0, 2026-04-10",
        "x,        2027-01-10,   ,   0,",
        "x,        2027-01-10, 10,   0, 2026-04-10",
        "x,        2026-01-10,   , 101,",
        "x :: top, 2026-01-10,   ,   0,"
    })
    void onlyALiveAndMaterialSegmentFallsDue(
            String segment, LocalDate loaded, Integer days, double minimum, LocalDate due) {
        RunSummary summary = new RunSummary(
                Map.of("selected", new RunSummary.Total(300, -100.0, null)),
                new RunComputed.Profile(new TreeMap<>(), null, 1, LocalDate.of(2026, 3, 31), days, minimum),
                List.of(),
                List.of(),
                false,
                null,
                null,
                null);

        assertThat(DueDates.after(new RunStore.Recent(
                        new RunKey(segment, DATE, 1), loaded.atStartOfDay().toInstant(ZoneOffset.UTC), summary)))
                .isEqualTo(Optional.ofNullable(due));
    }

    @Test
    void aTotalKeepsToOneCurrencyAndNamesWhatItLeavesOut() {
        List<Rollups.Rollup> totals = new SegmentTotals(
                        List.of(
                                member("a", "EUR", DATE, 10.0),
                                member("b", "EUR", DATE, 20.0),
                                member("late", "EUR", DATE.minusMonths(3), 40.0),
                                member("declined", "EUR", DATE, null),
                                member("c", "USD", DATE, 80.0)),
                        null)
                .by(List.of());

        assertThat(totals).extracting(Rollups.Rollup::unpaid).containsExactly(30.0, 80.0);
        assertThat(totals.get(0).stale()).containsExactly("late");
        assertThat(totals.get(0).missing()).containsExactly("declined");
    }

    @Test
    void aTotalSaysWhenItMixesEarnedAndWholePeriods() {
        List<Rollups.Rollup> totals = new SegmentTotals(
                        List.of(
                                member("new", "EUR", DATE, 10.0),
                                member("old", "EUR", DATE, 20.0),
                                member("other", "USD", DATE, 5.0)),
                        null)
                .by(List.of());

        assertThat(totals)
                .extracting(Rollups.Rollup::note)
                .containsExactly("It includes months not yet earned in 1 of 2 segments.", "");
    }

    private static SegmentTotals.Member member(String name, String currency, LocalDate valuation, Double unpaid) {
        return new SegmentTotals.Member(
                name,
                Json.mapper().createObjectNode(),
                new Money(currency, 1),
                valuation,
                unpaid,
                unpaid,
                null,
                null,
                name.startsWith("old") ? new Coverage(true, false) : Coverage.EARNED,
                null,
                null);
    }
}
