package dev.reservewatch.report.trail;

import java.util.UUID;

/** A row that never changes, and has an entry in the audit trail. */
public interface Audited {
    UUID id();

    /** Of every column. Released trails hold these, so how one is made never changes. */
    String digest();
}
