package dev.reservewatch.platform.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {
    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "1.0", "1e3", " 1", "4294967297"})
    void aRevisionIsAWholeNumberFromOneThatCannotOverflow(String text) {
        assertRefused("revision", () -> Parameters.positive("revision", text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "x", "9999999999999999999"})
    void aPositionIsAWholeNumberThatCannotOverflow(String text) {
        assertRefused("after", () -> Parameters.position("after", text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2013-02-30", "31/12/2013", "2013", "+999999999-12-31"})
    void aDateIsNeverGuessed(String text) {
        assertRefused("valuation", () -> Parameters.date("valuation", text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"yes", "1", "TRUE"})
    void aMisspeltFlagIsNotTakenForFalse(String text) {
        assertRefused("dryRun", () -> Parameters.flag("dryRun", text));
    }

    @Test
    void anEmptyParameterIsAbsent() {
        assertThat(Parameters.date("valuation", "")).isEmpty();
        assertThat(Parameters.position("after", "")).isZero();
        assertRefused("segment", () -> Parameters.segment(""));
        assertRefused("reason", () -> Parameters.reason("reason", "  "));
    }

    @Test
    void aMomentKeepsAnOffsetWhosePlusArrivedAsASpace() {
        assertThat(Parameters.instant("at", "2026-01-15T09:30:00 02:00"))
                .contains(Instant.parse("2026-01-15T07:30:00Z"));
        assertRefused("at", () -> Parameters.instant("at", "2026-01-15T09:30:00"));
    }

    @Test
    void onlyAFullPageLeadsOn() {
        assertThat(Api.Items.page(List.of(4, 9), 2, last -> "/x?after=" + last).next())
                .isEqualTo("/api/v1/x?after=9");
        assertThat(Api.Items.page(List.of(4), 2, last -> "/x?after=" + last).next())
                .isNull();
    }

    private static void assertRefused(String name, Runnable reading) {
        assertThatThrownBy(reading::run)
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(Problem::column)
                                .containsExactly(name));
    }
}
