package dev.reservewatch.ingest.intake;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The secret from which claims' codes are made. There is one, made with the schema. */
@Entity
public class ClaimKey {
    @Id
    public String key;
}
