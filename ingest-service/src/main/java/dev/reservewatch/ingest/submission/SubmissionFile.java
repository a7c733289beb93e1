package dev.reservewatch.ingest.submission;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** A submission's bytes as they were sent, gzipped. */
@Entity
public class SubmissionFile {
    @Id
    public UUID submission;

    public byte[] content;
}
