package dev.reservewatch.report.closes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.close.Close;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.report.alerts.Alert;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApprovalRulesTest {
    private static final LocalDate JUNE = LocalDate.of(2025, 6, 30);
    private static final Map<String, Integer> UNREVISED = Map.of("x", 1);

    @Test
    void aRevisedOrWithdrawnRunIsAnObstacle() {
        assertThat(ApprovalRules.obstacles(close(""), List.of(), UNREVISED, List.of()))
                .isEmpty();
        assertThat(ApprovalRules.obstacles(close(""), List.of(), Map.of("x", 2), List.of()))
                .singleElement()
                .asString()
                .contains("has been revised");
        assertThat(ApprovalRules.obstacles(close(""), List.of(), Map.of(), List.of()))
                .hasSize(1);
    }

    @Test
    void soIsAnEarlierCloseThatWasApprovedMeanwhile() {
        assertThat(ApprovalRules.obstacles(close(""), List.of(approved("2025-03-31", "x")), UNREVISED, List.of()))
                .singleElement()
                .asString()
                .contains("An earlier close");
        assertThat(ApprovalRules.obstacles(close(""), List.of(approved("2025-03-31", "y")), UNREVISED, List.of()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "emergence, 2025-06-30, 1",
        "emergence, 2025-03-31, 0",
        "restated, 2025-03-31, 1",
        "restated, 2025-09-30, 0"
    })
    void alertsHoldItUpAtItsDateOrOnAnEarlierRestatement(String rule, LocalDate valuation, int obstacles) {
        Alert alert = new Alert(
                new UUID(0, 1), "x", valuation, 1, rule, "", 1, null, 1, "", "open", Instant.EPOCH, null, null);

        assertThat(ApprovalRules.obstacles(close(""), List.of(), UNREVISED, List.of(alert)))
                .hasSize(obstacles);
    }

    @Test
    void onlyARevisionOfTheWholeCloseMayCoverASegmentAgain() {
        CloseEntry both = approved("2025-06-30", "x", "y");
        CloseRequest revision = close(", supersedes: " + both.id()).request();

        assertThat(ApprovalRules.conflicts(close("").request(), List.of("x"), List.of(both)))
                .hasSize(1);
        assertThat(ApprovalRules.conflicts(revision, List.of("x"), List.of(both)))
                .hasSize(1);
        assertThat(ApprovalRules.conflicts(revision, List.of("x", "y"), List.of(both)))
                .isEmpty();
    }

    @Test
    void aCloseRestsOnTheLastOneAndOnYearEnds() {
        List<CloseEntry> approved = Stream.of(
                        "2025-09-30", "2025-03-31", "2024-12-31", "2024-09-30", "2023-12-31", "2014-12-31")
                .map(date -> approved(date, "x"))
                .toList();

        assertThat(ApprovalRules.earlier(approved, "x", JUNE, 12))
                .extracting(close -> close.valuation().toString())
                .containsExactly("2025-03-31", "2024-12-31", "2023-12-31");
    }

    private static CloseEntry approved(String valuation, String... segments) {
        return new CloseEntry(
                UUID.nameUUIDFromBytes(valuation.getBytes(UTF_8)),
                LocalDate.parse(valuation),
                "approved",
                "actuary",
                Instant.EPOCH,
                null,
                null,
                BigDecimal.ZERO,
                List.of(segments),
                null);
    }

    private static Close close(String keys) {
        Position position = new Position(JUNE, Position.Source.ESTIMATED, null, List.of());
        return new Close(
                new UUID(0, 0),
                "actuary",
                Instant.EPOCH,
                CloseRequest.read(("{valuation: 2025-06-30" + keys + "}").getBytes(UTF_8)),
                null,
                1,
                12,
                List.of(new SegmentClose(
                        "x",
                        new UUID(0, 2),
                        1,
                        "1",
                        "selected",
                        position,
                        List.of(),
                        null,
                        List.of(),
                        null,
                        null,
                        null,
                        null,
                        null)),
                Close.EDITION,
                null,
                null);
    }
}
