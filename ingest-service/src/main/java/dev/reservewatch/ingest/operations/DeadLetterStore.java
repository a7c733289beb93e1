package dev.reservewatch.ingest.operations;

import dev.reservewatch.events.RecordRejected;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.messaging.Outgoing;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** Every service's dead letters. */
@ApplicationScoped
class DeadLetterStore implements PanacheRepositoryBase<StoredLetter, Long> {

    /** A record that is delivered or replayed again, and fails again, stays one letter. */
    void add(RecordRejected rejected) {
        StoredLetter letter = new StoredLetter();
        letter.topic = rejected.topic();
        letter.key = rejected.segment();
        letter.cause = rejected.cause();
        letter.message = Base64.getDecoder().decode(rejected.value());
        letter.receivedAt = Database.now();
        if (count("topic = ?1 and key = ?2 and message = ?3", letter.topic, letter.key, letter.message) == 0) {
            persist(letter);
        }
    }

    /** Oldest first, and without their messages. */
    List<DeadLetter> after(long id, int limit) {
        return find("id > ?1 order by id", id)
                .project(DeadLetter.class)
                .page(0, limit)
                .list();
    }

    /** Counts one more replay, and returns the message to send. */
    Optional<Outgoing> takeForReplay(long id) {
        Optional<StoredLetter> found = findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
        found.ifPresent(letter -> letter.replays++);
        return found.map(letter -> new Outgoing(letter.topic, letter.key, letter.message));
    }
}
