package dev.reservewatch.ingest.submission;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.events.SubmissionSealed;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.ingest.IngestMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a submission's rows as they are stored, whatever has been done to them. By hand, since an entity would not load a damaged one. */
@ApplicationScoped
public class SealStore {
    /** By table, the rows of the submission with that sequence. Released trails hold their digests, so none of these ever changes. */
    private static final Map<String, String> SEALED = Map.of(
            "submission", "select array[sha256] from submission where sequence = ?",
            "submission_review",
                    "select array[encode(sha256(review), 'hex')] from submission_review join submission s on s.id = submission where sequence = ?",
            "submission_part",
                    "select array[p.sequence::text, segment, weight::text] from submission_part p join submission s on s.id = submission where s.sequence = ?",
            "assumption_document", "select array[segment, version] from assumption_document where sequence = ?",
            "claim_key", "select array[key] from claim_key, submission where sequence = ?");

    private static final String ALL_SEALED = SEALED.entrySet().stream()
            .map(table -> "select '%s', * from (%s) sealed".formatted(table.getKey(), table.getValue()))
            .collect(joining(" union all "));

    private static final String FAULTS = """
            select 'ingest.submission: submission ' || id || ' is of no known kind' from submission where kind <> all(?)
            union all
            select 'ingest.submission: submission ' || id || ' comes before the first' from submission where sequence < 1
            union all
            select 'ingest.submission_part: submission ' || submission || ' has a part whose status and cause cannot go together'
            from submission_part where status <> all(?) or (status = 'FAILED') <> (cause is not null)
            union all
            select 'ingest.assumption_document: document ' || id || ' belongs to no row of ingest.submission' from assumption_document document
            where not exists (select from submission where sequence = document.sequence)
            union all
            select 'ingest.submission_part: part ' || id || ' belongs to no row of ingest.submission' from submission_part part
            where not exists (select from submission where id = part.submission)
            limit 1""";

    private final IngestMessaging messaging;

    protected SealStore(IngestMessaging messaging) {
        this.messaging = messaging;
    }

    public SubmissionSealed seal(Submission submission) {
        Map<String, List<String>> rows = messaging
                .database()
                .query(
                        ALL_SEALED,
                        row -> Map.entry(
                                row.getString(1), Json.write(row.getArray(2).getArray())),
                        Collections.nCopies(SEALED.size(), submission.sequence).toArray())
                .stream()
                .collect(groupingBy(Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        SortedMap<String, String> digests = new TreeMap<>();
        for (String table : SEALED.keySet()) {
            digests.put(table, SubmissionAccepted.digest(rows.getOrDefault(table, List.of()).stream()));
        }
        return new SubmissionSealed(submission.id, submission.sequence, digests);
    }

    /** A row that no sequence of events could have left, if there is one. */
    List<String> faults() {
        return messaging
                .database()
                .query(FAULTS, row -> row.getString(1), names(Submission.Kind.values()), names(Status.values()));
    }

    private static String[] names(Enum<?>[] values) {
        return Stream.of(values).map(Enum::name).toArray(String[]::new);
    }

    /** True once, after the upgrade that brought seals. */
    boolean takeUnsealed() {
        return messaging.database().update("delete from unsealed") > 0;
    }
}
