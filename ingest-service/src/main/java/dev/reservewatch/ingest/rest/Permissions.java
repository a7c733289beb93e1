package dev.reservewatch.ingest.rest;

import dev.reservewatch.formats.reading.review.Review;
import dev.reservewatch.ingest.submission.Submission;
import dev.reservewatch.platform.access.Roles;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rules of access that depend on the submission, and so cannot be stated on a route. */
record Permissions(Predicate<String> hasRole) {

    /** A recalculation passes, so that whoever tries is told that nobody can withdraw one. */
    void checkWithdrawal(Submission.Kind kind) {
        String needed = kind == Submission.Kind.ASSUMPTIONS ? Roles.ACTUARY : Roles.SUBMITTER;
        if (kind != Submission.Kind.RECALCULATION && !hasRole.test(needed)) {
            throw forbidden("only the role that can make this submission can withdraw it: " + needed);
        }
    }

    void checkFile(@Nullable Review review) {
        boolean namesClaims = review != null
                && review.reading().tables().stream()
                        .anyMatch(table -> table.layout().startsWith("claim"));
        if (namesClaims && !hasRole.test(Roles.SUBMITTER) && !hasRole.test(Roles.ACTUARY)) {
            throw forbidden("this file names claims, so only a submitter or an actuary can read it");
        }
    }

    private static WebApplicationException forbidden(String why) {
        return new WebApplicationException(why, Response.Status.FORBIDDEN);
    }
}
