package dev.reservewatch.report.trail;

import dev.reservewatch.close.Chain;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A message of a feed. */
@Entity
@Immutable
@Table(name = "feed")
public class StoredMessage implements Audited {
    @Id
    UUID id;

    long position;
    String name;
    String message;

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public String digest() {
        return Chain.digest(position, name, message);
    }
}
