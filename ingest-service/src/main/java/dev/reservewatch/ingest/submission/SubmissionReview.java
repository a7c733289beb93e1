package dev.reservewatch.ingest.submission;

import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.review.Review;
import dev.reservewatch.platform.Gzip;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** The options with which a file was read, as JSON, and what came of reading it, as gzipped JSON. */
@Entity
public class SubmissionReview {
    @Id
    public UUID submission;

    public String mapping;
    public byte[] review;

    public static SubmissionReview of(UUID submission, Mapping mapping, Review review) {
        SubmissionReview stored = new SubmissionReview();
        stored.submission = submission;
        stored.mapping = Json.write(mapping);
        stored.review = Gzip.packJson(review);
        return stored;
    }
}
