package dev.reservewatch.report.closes;

import dev.reservewatch.events.Inquiry;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;

/** Ingest's answers, each kept for the moment until the instance that asked collects it. By hand, to read and delete at once. */
@ApplicationScoped
@Transactional
public class InquiryStore {
    private final Database database;

    InquiryStore(ReportMessaging messaging) {
        this.database = messaging.database();
    }

    public void add(Inquiry.Answered answer) {
        database.update("delete from inquiry where received_at < now() - interval '1 hour'");
        database.update(
                "insert into inquiry (id, answer) values (?, ?) on conflict do nothing",
                answer.id(),
                Json.write(answer));
    }

    Optional<Inquiry.Answered> collect(UUID id) {
        return database
                .query(
                        "delete from inquiry where id = ? returning answer",
                        row -> Json.read(row.getString(1), Inquiry.Answered.class),
                        id)
                .stream()
                .findFirst();
    }
}
