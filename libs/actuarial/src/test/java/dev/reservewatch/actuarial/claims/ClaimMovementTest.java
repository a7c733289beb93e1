package dev.reservewatch.actuarial.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClaimMovementTest {
    private static Claim claim(long code, int year, Integer paid, int reported) {
        return new Claim(
                code, Origin.year(year), paid == null ? null : BigDecimal.valueOf(paid), BigDecimal.valueOf(reported));
    }

    private static List<String> between(List<Claim> earlier, List<Claim> later) {
        return ClaimMovement.between(earlier, later).stream()
                .map(moved -> moved.origin() + " " + moved.kind() + " " + moved.paid() + " " + moved.reported())
                .toList();
    }

    @Test
    void theLargestComeFirstAndOneThatStoodStillIsLeftOut() {
        assertThat(between(
                        List.of(
                                claim(1, 2020, 0, 900),
                                claim(2, 2020, 5, 50),
                                claim(3, 2020, 10, 10),
                                claim(4, 2020, 20, 70)),
                        List.of(
                                claim(1, 2020, 800, 850),
                                claim(3, 2020, 10, 10),
                                claim(4, 2021, 30, 75),
                                claim(5, 2021, 0, 400))))
                .containsExactly(
                        "2020 CHANGED 800 -50",
                        "2021 NEW 0 400",
                        "2021 NEW 30 75",
                        "2020 GONE -20 -70",
                        "2020 GONE -5 -50");
    }

    @Test
    void paymentsThatOneListingLacksAreNotTakenAsZero() {
        assertThat(between(List.of(claim(1, 2020, null, 100)), List.of(claim(1, 2020, 90, 120))))
                .containsExactly("2020 CHANGED null 20");
    }
}
