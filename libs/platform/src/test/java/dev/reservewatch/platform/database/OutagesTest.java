package dev.reservewatch.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutagesTest {
    /** The codes are those of appendix A of PostgreSQL's manual. The pool's own errors have none. */
    @ParameterizedTest
    @CsvSource({
        "08006, true",
        "40001, true",
        "53100, true",
        "57P01, true",
        ", true",
        "23505, false",
        "22021, false",
        "42P01, false"
    })
    void onlyWhatWaitingCuresIsAnOutage(String state, boolean outage) {
        assertThat(Outages.isOutage(new IllegalStateException(new SQLException("failed", state))))
                .isEqualTo(outage);
    }

    @Test
    void aConnectionLostDuringTheRollbackIsAnOutage() {
        RuntimeException failure = new IllegalStateException("could not commit");
        failure.addSuppressed(new SQLException("closed", "08003"));

        assertThat(Outages.isOutage(failure)).isTrue();
    }

    @Test
    void aCauseIsToldOnOneLineThatTheDatabaseCanStore() {
        Throwable failure = new RuntimeException("outer", new IllegalStateException("bad \0 byte\nDetail: a row"));

        assertThat(Outages.describe(failure)).isEqualTo("IllegalStateException: bad ? byte");
    }
}
