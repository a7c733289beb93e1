package dev.reservewatch.ingest.submission;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TallyTest {
    /** Defaults that are set before any data concern no segment, and so are complete at once. */
    @ParameterizedTest
    @CsvSource({
        "3, 2, , ACCEPTED",
        "3, 3, , COMPLETE",
        "0, 0, , COMPLETE",
        "3, 0, motor: why, FAILED",
        "3, 2, motor: why, FAILED"
    })
    void aSubmissionIsCompleteWithItsLastSegmentAndFailsWithItsFirst(
            int segments, int complete, String failure, Status status) {
        assertThat(new Tally(segments, complete, 0, failure).status()).isEqualTo(status);
    }
}
