package dev.reservewatch.events;

import dev.reservewatch.formats.json.Json;
import java.time.LocalDate;
import java.util.List;

/** What the triangle service and the report service both store of a revision, so that they can be compared. */
public record RevisionFacts(
        String segment, String source, LocalDate valuation, int revision, int dataRevision, boolean withdrawn) {
    public static RevisionFacts of(TriangleRevised triangle) {
        return new RevisionFacts(
                triangle.segment(),
                triangle.key(),
                triangle.valuation(),
                triangle.revision(),
                triangle.dataRevision(),
                triangle.cells().isEmpty());
    }

    /** Whatever their order. */
    public static String digest(List<RevisionFacts> revisions) {
        return SubmissionAccepted.digest(revisions.stream().map(Json::write));
    }
}
