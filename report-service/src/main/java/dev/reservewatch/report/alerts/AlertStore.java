package dev.reservewatch.report.alerts;

import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads alerts, with the most money at stake first. */
@ApplicationScoped
public class AlertStore {
    private static final String SELECT = """
            select * from (
                select alert.*, ack.author, ack.at, ack.comment, case
                    when superseded_at <= moment then 'superseded' when ack.id is not null then 'acknowledged'
                    when rule = 'restated' or alert.valuation >= latest.valuation then 'open' else 'past' end as status
                from alert cross join (select coalesce(?::timestamptz, 'infinity') as moment) asked
                left join acknowledgement ack on ack.id = alert.acknowledgement and ack.at <= moment
                left join segment latest using (segment)
                where raised_at <= moment and %s) judged
            where status = any(?) order by at_stake * units desc, id limit ? offset ?""";

    private final Database database;

    /** Which alerts to read. Current ones are all that are not superseded. */
    public enum Status {
        CURRENT("open", "past", "acknowledged"),
        OPEN("open"),
        ACKNOWLEDGED("acknowledged"),
        PAST("past"),
        SUPERSEDED("superseded"),
        ALL("open", "past", "acknowledged", "superseded");

        private final String included;

        Status(String... included) {
            this.included = String.join(" ", included);
        }
    }

    /** A null segment or valuation means every one, and a null moment now. */
    public record Filter(
            @Nullable String segment,
            @Nullable LocalDate valuation,
            Status status,
            @Nullable Instant at) {}

    AlertStore(ReportMessaging messaging) {
        this.database = messaging.database();
    }

    public List<Alert> find(Filter filter, int limit, long offset) {
        List<String> conditions = new ArrayList<>(List.of("true"));
        List<Object> parameters = new ArrayList<>();
        Optional.ofNullable(filter.segment).ifPresent(segment -> {
            conditions.add("segment = ?");
            parameters.add(segment);
        });
        Optional.ofNullable(filter.valuation).ifPresent(valuation -> {
            conditions.add("alert.valuation = ?");
            parameters.add(valuation);
        });
        return query(String.join(" and ", conditions), parameters, filter.status, filter.at, limit, offset);
    }

    public Optional<Alert> byId(UUID id) {
        return query("alert.id = ?", List.of(id), Status.ALL, null, 1, 0).stream()
                .findFirst();
    }

    public List<Alert> currentOf(Collection<String> segments) {
        return query(
                "segment = any(?)",
                List.of((Object) segments.toArray(String[]::new)),
                Status.CURRENT,
                null,
                Integer.MAX_VALUE,
                0);
    }

    public int openCount() {
        return database.one("select count(*) from open_alert", row -> row.getInt(1));
    }

    private List<Alert> query(
            String condition, List<Object> parameters, Status status, @Nullable Instant at, int limit, long offset) {
        List<@Nullable Object> all = new ArrayList<>(parameters);
        all.add(0, at);
        all.addAll(List.of(status.included.split(" ", -1), limit, offset));
        return database.query(SELECT.formatted(condition), AlertStore::read, all.toArray());
    }

    private static Alert read(ResultSet row) throws SQLException {
        return new Alert(
                row.getObject("id", UUID.class),
                row.getString("segment"),
                row.getObject("valuation", LocalDate.class),
                row.getInt("revision"),
                row.getString("rule"),
                row.getString("basis"),
                row.getDouble("at_stake"),
                row.getString("currency"),
                row.getInt("units"),
                row.getString("message"),
                row.getString("status"),
                Database.instant(row, "raised_at"),
                row.getObject("supersedes", UUID.class),
                row.getString("author") == null
                        ? null
                        : new Alert.Acknowledgement(
                                row.getObject("acknowledgement", UUID.class),
                                row.getString("author"),
                                Database.instant(row, "at"),
                                row.getString("comment")));
    }

    public static Sheet sheet(List<Alert> alerts) {
        Sheet.Builder sheet = Sheet.titled("Alerts")
                .text("segment", "valuation", "rule", "basis")
                .amounts("at_stake")
                .text("currency", "status", "message", "acknowledged_by", "comment");
        alerts.forEach(alert -> sheet.row(
                alert.segment(),
                alert.valuation(),
                alert.rule(),
                alert.basis(),
                alert.atStake(),
                alert.currency(),
                alert.status(),
                alert.message(),
                alert.acknowledgement() == null ? null : alert.acknowledgement().by(),
                alert.acknowledgement() == null ? null : alert.acknowledgement().comment()));
        return sheet.build();
    }
}
