package dev.reservewatch.report.audit;

import dev.reservewatch.close.Verdict;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.formats.runs.Reproduction;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import dev.reservewatch.report.closes.CloseStore;
import dev.reservewatch.report.runs.StoredRun;
import dev.reservewatch.report.trail.Chain;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks the trail, holds each entry against its stored row, and recomputes each run. It stops at the first difference. */
@ApplicationScoped
public class Verifier {
    private static final int PAGE = 500;

    private final Database database;

    private record Entry(long position, String kind, UUID subject, String digest, String hash) {}

    /**
     * The outcome for a stretch of the trail.
     *
     * @param done false if there is more to check after {@code verdict}'s head
     */
    public record Stretch(Verdict verdict, boolean done) {}

    Verifier(ReportMessaging messaging) {
        this.database = messaging.database();
    }

    /** Checks some entries after one that has been checked, so that no request runs for long. */
    @Transactional
    public Stretch verify(Chain.Head from) {
        Chain.Head head = from;
        long recomputed = 0;
        long otherEngine = 0;
        List<Entry> entries = database.query(
                "select * from chain where position > ? order by position limit ?",
                row -> new Entry(
                        row.getLong(1),
                        row.getString(2),
                        row.getObject(3, UUID.class),
                        row.getString(4),
                        row.getString(5)),
                from.position(),
                PAGE);
        for (Entry entry : entries) {
            head = head.after(entry.kind, entry.subject, entry.digest);
            StoredRun run = entry.kind.equals("run") ? StoredRun.findById(entry.subject) : null;
            Optional<String> difference = brokenLink(entry, head).or(() -> changed(entry, run));
            if (difference.isPresent()) {
                return new Stretch(Verdict.differs(difference.get()), true);
            }
            if (run != null) {
                StoredRun.getEntityManager().detach(run);
                Reproduction reproduction = run.load().recorded().reproduce();
                if (reproduction instanceof Reproduction.Differs differs) {
                    return new Stretch(Verdict.differs(describe(entry, run) + ": " + differs.difference()), true);
                }
                recomputed += reproduction instanceof Reproduction.Exact ? 1 : 0;
                otherEngine += reproduction instanceof Reproduction.Exact ? 0 : 1;
            }
        }
        boolean done = entries.size() < PAGE;
        return new Stretch(
                new Verdict(
                        done ? unrecorded().orElse(null) : null, head.position(), head.hash(), recomputed, otherEngine),
                done);
    }

    public boolean holds(String hash) {
        return database.one("select exists (select from chain where hash = ?)", row -> row.getBoolean(1), hash);
    }

    public List<RawJson> submissions(long after, int limit) {
        return database.query(
                "select record from submission where sequence > ? order by sequence limit ?",
                row -> new RawJson(row.getString(1)),
                after,
                limit);
    }

    private static Optional<String> brokenLink(Entry entry, Chain.Head expected) {
        if (entry.position != expected.position()) {
            return Optional.of("entry " + expected.position() + " of the audit trail is missing");
        }
        return entry.hash.equals(expected.hash())
                ? Optional.empty()
                : Optional.of("entry " + entry.position
                        + " of the audit trail does not follow from the one before it: it has been changed or moved");
    }

    private static String describe(Entry entry, @Nullable StoredRun run) {
        return "entry " + entry.position + ", "
                + (run == null
                        ? entry.kind + " " + entry.subject
                        : "the run of " + Problem.quote(run.segment) + " at " + run.valuation + ", revision "
                                + run.revision);
    }

    private Optional<String> changed(Entry entry, @Nullable StoredRun run) {
        Optional<String> digest = switch (Labels.parse(Chain.Kind.class, entry.kind)) {
            case RUN -> Optional.ofNullable(run).map(StoredRun::digest);
            case SUBMISSION ->
                stored("select record from submission where id = ?", row -> Chain.digest(row.getString(1)), entry);
            case ACKNOWLEDGEMENT ->
                stored(
                        "select * from acknowledgement where id = ?",
                        row -> Chain.digest(
                                row.getObject("alert"),
                                row.getString("author"),
                                Database.instant(row, "at"),
                                row.getString("comment")),
                        entry);
            case CLOSE -> stored("select * from close where id = ?", CloseStore::digest, entry);
            case DECISION ->
                stored(
                        "select approved, record from decision where id = ?",
                        row -> Chain.digest(row.getBoolean(1), row.getString(2)),
                        entry);
        };
        if (!digest.equals(Optional.of(entry.digest))) {
            return Optional.of(describe(entry, run)
                    + (digest.isEmpty() ? ", is no longer stored" : ", is not stored as it was recorded"));
        }
        return Optional.empty();
    }

    private Optional<String> stored(String sql, Database.RowReader<String> digest, Entry entry) {
        return database.query(sql, digest, entry.subject).stream().findFirst();
    }

    /** A row with no entry was either slipped in, or had its entry cut from the end. */
    private Optional<String> unrecorded() {
        return Stream.of(Chain.Kind.values())
                .map(Labels::of)
                .flatMap(kind -> database
                        .query(
                                "select id from " + kind
                                        + " stored where not exists (select from chain where kind = ? and subject = stored.id) limit 1",
                                row -> kind + " " + row.getString(1) + " is stored, but is not in the audit trail",
                                kind)
                        .stream())
                .findFirst();
    }
}
