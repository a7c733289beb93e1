package dev.reservewatch.ingest.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.reading.review.Review;
import dev.reservewatch.ingest.submission.Submission;
import jakarta.ws.rs.WebApplicationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermissionsTest {
    private static final String CLAIMS = "Claim,Date of Loss,As Of,Paid,Incurred\nA,2011-03-04,2011-12-31,100,400\n";
    private static final String TRIANGLE = "origin,valuation,paid\n2011,2011-12-31,100\n";

    @ParameterizedTest
    @CsvSource({
        "DATA, submitter, true",
        "DATA, actuary, false",
        "ASSUMPTIONS, actuary, true",
        "ASSUMPTIONS, submitter, false"
    })
    void onlyTheRoleThatCanMakeASubmissionCanWithdrawIt(Submission.Kind kind, String role, boolean allowed) {
        assertThat(allows(() -> new Permissions(role::equals).checkWithdrawal(kind)))
                .isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource({"viewer, false", "approver, false", "submitter, true", "actuary, true"})
    void aFileThatNamesClaimsIsNotForEveryReader(String role, boolean allowed) {
        Permissions permissions = new Permissions(role::equals);

        assertThat(allows(() -> permissions.checkFile(review(CLAIMS)))).isEqualTo(allowed);
        assertThat(allows(() -> permissions.checkFile(review(TRIANGLE)))).isTrue();
    }

    private static Review review(String table) {
        return new Review.Builder(TableReader.read(table.getBytes(UTF_8), "motor")).build();
    }

    private static boolean allows(Runnable check) {
        try {
            check.run();
            return true;
        } catch (WebApplicationException refusal) {
            assertThat(refusal.getResponse().getStatus()).isEqualTo(403);
            return false;
        }
    }
}
