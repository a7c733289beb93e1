package dev.reservewatch.report.trail;

import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;

/** How far each receiver has been sent its feed. By hand, since each statement is there for its lock. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class WebhookStore {
    private final Database database;

    WebhookStore(ReportMessaging messaging) {
        this.database = messaging.database();
    }

    /** The last position delivered, unless another instance is sending. It stays claimed until the transaction ends. */
    Optional<Long> claim(String name) {
        database.update(
                "insert into webhook (name, delivered) select ?, 0 where not exists (select from webhook where name = ?) on conflict do nothing",
                name,
                name);
        return database
                .query(
                        "select delivered from webhook where name = ? for update skip locked",
                        row -> row.getLong(1),
                        name)
                .stream()
                .findFirst();
    }

    void delivered(String name, long position) {
        database.update("update webhook set delivered = ? where name = ?", position, name);
    }
}
