package dev.reservewatch.ingest.operations;

import java.time.Instant;

/** A record that a service set aside. */
public record DeadLetter(long id, String topic, String key, String cause, Instant receivedAt, int replays) {}
