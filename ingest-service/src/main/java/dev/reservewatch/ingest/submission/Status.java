package dev.reservewatch.ingest.submission;

/** How far a submission has come. */
public enum Status {
    /** Stored, and on its way through the services. */
    ACCEPTED,
    /** Every run that it caused can be read. */
    COMPLETE,
    FAILED
}
