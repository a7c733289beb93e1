package dev.reservewatch.ingest.submission;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One segment's share of a submission. */
@Entity
public class SubmissionPart extends PanacheEntityBase {
    @Id
    public UUID id;

    public UUID submission;
    public String segment;

    /** One of its origins and each of its prior rows, between commas: enough to check later data against. */
    public String calendar;

    @Enumerated(EnumType.STRING)
    public Status status;

    public int runs;
    public @Nullable String cause;

    public static SubmissionPart accepted(UUID submission, String segment, String calendar) {
        SubmissionPart part = new SubmissionPart();
        part.id = UUID.randomUUID();
        part.submission = submission;
        part.segment = segment;
        part.calendar = calendar;
        part.status = Status.ACCEPTED;
        return part;
    }
}
