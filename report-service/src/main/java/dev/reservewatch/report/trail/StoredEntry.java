package dev.reservewatch.report.trail;

import dev.reservewatch.close.Chain;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "chain")
class StoredEntry {
    @Id
    long position;

    String kind;
    UUID subject;
    String digest;
    String hash;

    static StoredEntry after(Chain.Head head, String kind, Audited row) {
        StoredEntry entry = new StoredEntry();
        entry.kind = kind;
        entry.subject = row.id();
        entry.digest = row.digest();
        Chain.Head next = head.after(kind, entry.subject, entry.digest);
        entry.position = next.position();
        entry.hash = next.hash();
        return entry;
    }

    Chain.Entry entry() {
        return new Chain.Entry(position, kind, subject, digest, hash);
    }
}
