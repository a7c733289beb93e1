package dev.reservewatch.report.trail;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "feed")
class StoredMessage {
    @Id
    long position;

    String name;
    String message;
}
