package dev.reservewatch.report.closes;

import dev.reservewatch.close.Close;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.ReportMessaging;
import dev.reservewatch.report.trail.Chain;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Stores and reads closes. Nothing here is ever updated. */
@ApplicationScoped
public class CloseStore {
    private static final String ENTRIES =
            "select id, valuation, status, prepared_by, prepared_at, supersedes, currency, unpaid, segments, decision from close_status ";

    private final Database database;
    private final Chain chain;

    CloseStore(ReportMessaging messaging, Chain chain) {
        this.database = messaging.database();
        this.chain = chain;
    }

    void add(Close close) {
        database.update(
                "insert into close values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                close.id(),
                close.valuation(),
                close.preparedBy(),
                close.preparedAt(),
                close.request().supersedes(),
                close.currency(),
                close.total(Position.Held::unpaid),
                close.segments().stream().map(SegmentClose::segment).toArray(String[]::new),
                Gzip.packJson(close));
        chain.append(
                Chain.Kind.CLOSE,
                Map.of(close.id(), database.one("select * from close where id = ?", CloseStore::digest, close.id())));
    }

    Chain.Head add(Close.Decision decision) {
        String record = Json.write(decision);
        database.update("insert into decision values (?, ?, ?)", decision.close(), decision.approved(), record);
        return chain.append(Chain.Kind.DECISION, Map.of(decision.close(), Chain.digest(decision.approved(), record)));
    }

    /** Of every column of a close's row. */
    public static String digest(ResultSet row) throws SQLException {
        return Chain.digest(
                row.getObject("valuation", LocalDate.class),
                row.getString("prepared_by"),
                Database.instant(row, "prepared_at"),
                row.getString("supersedes"),
                row.getString("currency"),
                row.getBigDecimal("unpaid").toPlainString(),
                Json.write(row.getArray("segments").getArray()),
                row.getBytes("content"));
    }

    /** Newest first. */
    public List<CloseEntry> list() {
        return database.query(ENTRIES + "order by valuation desc, prepared_at desc", CloseStore::entry);
    }

    public CloseEntry entry(UUID id) {
        return database.query(ENTRIES + "where id = ?", CloseStore::entry, id).stream()
                .findFirst()
                .orElseThrow(() -> Api.notFound("there is no close " + id));
    }

    public Close content(UUID id) {
        return database
                .query(
                        "select content from close where id = ?",
                        row -> Gzip.unpackJson(row.getBytes(1), Close.class),
                        id)
                .stream()
                .findFirst()
                .orElseThrow(() -> Api.notFound("there is no close " + id));
    }

    private static CloseEntry entry(ResultSet row) throws SQLException {
        return new CloseEntry(
                row.getObject(1, UUID.class),
                row.getObject(2, LocalDate.class),
                row.getString(3),
                row.getString(4),
                Database.instant(row, "prepared_at"),
                row.getObject(6, UUID.class),
                row.getString(7),
                row.getBigDecimal(8),
                List.of((String[]) row.getArray(9).getArray()),
                row.getString(10) == null ? null : Json.read(row.getString(10), Close.Decision.class));
    }
}
