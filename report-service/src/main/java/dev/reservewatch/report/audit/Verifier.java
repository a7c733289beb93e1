package dev.reservewatch.report.audit;

import dev.reservewatch.close.Chain;
import dev.reservewatch.close.Verdict;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.runs.Reproduction;
import dev.reservewatch.report.alerts.AlertStore;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.runs.RunKey;
import dev.reservewatch.report.runs.StoredRun;
import dev.reservewatch.report.trail.Audited;
import dev.reservewatch.report.trail.ChainStore;
import dev.reservewatch.report.trail.StoredSubmission;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Walks the trail, holds each entry against its stored row, and recomputes each run. It stops at the first difference. */
@ApplicationScoped
public class Verifier {
    private static final int PAGE = 500;

    private final ChainStore chain;
    private final AlertStore alerts;
    private final SegmentStore segments;

    /**
     * The outcome for a stretch of the trail.
     *
     * @param done false if there is more to check after {@code verdict}'s head
     */
    public record Stretch(Verdict verdict, boolean done) {}

    Verifier(ChainStore chain, AlertStore alerts, SegmentStore segments) {
        this.alerts = alerts;
        this.segments = segments;
        this.chain = chain;
    }

    /** Checks some entries after one that has been checked, so that no request runs for long. */
    @Transactional
    public Stretch verify(Chain.Head from) {
        Chain.Head head = from;
        long recomputed = 0;
        long otherEngine = 0;
        List<Chain.Entry> entries = chain.after(from.position(), PAGE);
        for (Chain.Entry entry : entries) {
            Optional<Audited> row = row(entry);
            Optional<String> difference =
                    entry.breakFrom(head).map(cause -> "report.chain: " + cause).or(() -> changed(entry, row));
            if (difference.isPresent()) {
                return differs(difference.get());
            }
            if (row.orElseThrow() instanceof StoredRun run) {
                Reproduction reproduction = run.recorded().reproduce();
                if (reproduction instanceof Reproduction.Differs wrong) {
                    return differs(describe(entry, row) + ": " + wrong.difference());
                }
                recomputed += reproduction instanceof Reproduction.Exact ? 1 : 0;
                otherEngine += reproduction instanceof Reproduction.Exact ? 0 : 1;
            }
            head = entry.head();
        }
        boolean done = entries.size() < PAGE;
        return new Stretch(
                new Verdict(
                        done
                                ? unrecorded()
                                        .or(this::wronglyAcknowledged)
                                        .or(this::astray)
                                        .orElse(null)
                                : null,
                        head.position(),
                        head.hash(),
                        recomputed,
                        otherEngine),
                done);
    }

    private static Stretch differs(String difference) {
        return new Stretch(Verdict.differs(difference), true);
    }

    private Optional<Audited> row(Chain.Entry entry) {
        return TrailTable.of(entry).flatMap(table -> chain.subject(table.rows(), entry.subject()));
    }

    private static Optional<String> changed(Chain.Entry entry, Optional<Audited> row) {
        if (row.isEmpty()) {
            return Optional.of(describe(entry, row) + ", is no longer stored");
        }
        return row.get().digest().equals(entry.digest())
                        && !(row.get() instanceof StoredSubmission submission && !submission.hasItsOwnSequence())
                ? Optional.empty()
                : Optional.of(describe(entry, row) + ", is not stored as it was recorded");
    }

    private static String describe(Chain.Entry entry, Optional<Audited> row) {
        String place = TrailTable.of(entry).map(TrailTable::name).orElse("report.chain") + ": entry " + entry.position()
                + ", ";
        if (row.orElse(null) instanceof StoredRun run) {
            RunKey key = run.key();
            return place + "the run of " + Problem.quote(key.segment()) + " at " + key.valuation() + ", revision "
                    + key.revision();
        }
        return place + entry.kind() + " " + entry.subject();
    }

    /** A row with no entry was either slipped in, or had its entry cut from the end. */
    private Optional<String> unrecorded() {
        return Stream.of(Chain.Kind.values())
                .flatMap(kind -> chain.unrecorded(kind, TrailTable.of(kind).rows(), 1).stream()
                        .map(row -> TrailTable.of(kind).name() + ": " + Labels.of(kind) + " " + row.id()
                                + " is stored, but is not in the audit trail"))
                .findFirst();
    }

    private Optional<String> wronglyAcknowledged() {
        return alerts.wronglyAcknowledged()
                .map(id ->
                        "report.alert: the acknowledgement of alert " + id + " is not the one that the trail gives it");
    }

    /** A run that arrives between two reads looks like a difference, so one is confirmed under the lock. */
    private Optional<String> astray() {
        return segments.inLots().stream()
                .flatMap(names -> segments
                        .firstAstray(names)
                        .flatMap(suspect -> {
                            chain.lock();
                            return segments.firstAstray(names);
                        })
                        .stream())
                .findFirst()
                .map(name ->
                        "report.segment: the book's row for " + Problem.quote(name) + " does not follow from its runs");
    }
}
