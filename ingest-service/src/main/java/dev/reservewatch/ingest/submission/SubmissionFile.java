package dev.reservewatch.ingest.submission;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** A submission's bytes as they were sent, gzipped. */
@Entity
public class SubmissionFile extends PanacheEntityBase {
    @Id
    public UUID submission;

    public byte[] content;
}
