package dev.reservewatch.report.trail;

import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;

/** The messages of the feeds, in the order published. */
@ApplicationScoped
@Transactional
class FeedStore implements PanacheRepositoryBase<StoredMessage, UUID> {
    private final Database database;

    FeedStore(ReportMessaging messaging) {
        this.database = messaging.database();
    }

    /** By hand, since Hibernate inserts rows that the database numbers one at a time. */
    List<StoredMessage> add(Feed.Name feed, List<String> messages) {
        long last = lastPosition();
        database.batch(
                "insert into feed (name, message) values (?, ?)",
                messages.stream()
                        .map(message -> List.of(Labels.of(feed), message))
                        .toList());
        return list("position > ?1", Sort.by("position"), last);
    }

    List<Feed.Item> after(Feed.Name feed, long position, int limit) {
        return find("name = ?1 and position > ?2", Sort.by("position"), Labels.of(feed), position)
                .range(0, limit - 1)
                .stream()
                .map(row -> new Feed.Item(row.position, new RawJson(row.message)))
                .toList();
    }

    long lastPosition() {
        return findAll(Sort.descending("position"))
                .firstResultOptional()
                .map(last -> last.position)
                .orElse(0L);
    }
}
