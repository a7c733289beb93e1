package dev.reservewatch.report.worklist;

import dev.reservewatch.close.Chain;
import dev.reservewatch.report.trail.Audited;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A review's row. */
@Entity
@Immutable
@Table(name = "review")
public class StoredReview implements Audited {
    @Id
    UUID id;

    String segment;
    LocalDate valuation;
    int revision;
    String author;
    Instant at;
    String comment;

    static StoredReview of(RunReview review) {
        StoredReview row = new StoredReview();
        row.id = UUID.randomUUID();
        row.segment = review.segment();
        row.valuation = review.valuation();
        row.revision = review.revision();
        row.author = review.by();
        row.at = review.at();
        row.comment = review.comment();
        return row;
    }

    RunReview review() {
        return new RunReview(segment, valuation, revision, author, at, comment);
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public String digest() {
        return Chain.digest(segment, valuation, revision, author, at, comment);
    }
}
