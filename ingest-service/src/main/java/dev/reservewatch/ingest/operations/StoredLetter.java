package dev.reservewatch.ingest.operations;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A dead letter, with its message as it was received. */
@Entity
@Table(name = "dead_letter")
public class StoredLetter {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String topic;
    public String key;
    public String cause;
    public byte[] message;
    public Instant receivedAt;
    public int replays;
}
