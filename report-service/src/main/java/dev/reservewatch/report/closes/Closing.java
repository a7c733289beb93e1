package dev.reservewatch.report.closes;

import dev.reservewatch.close.Close;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Exhibits;
import dev.reservewatch.close.WholeBook;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.alerts.AlertStore;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.runs.StoredWorking;
import dev.reservewatch.report.trail.ChainStore;
import dev.reservewatch.report.trail.Feed;
import dev.reservewatch.report.trail.RecordedSubmissionStore;
import dev.reservewatch.report.worklist.ReviewStore;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The controls on a close: who may decide it, and when it cannot be approved. */
@ApplicationScoped
@Transactional
public class Closing {
    private static final int MOST_REASONS = 20;

    private final CloseStore store;
    private final RunStore runs;
    private final AlertStore alerts;
    private final ChainStore chain;
    private final Feed feed;
    private final Packing packing;
    private final Inquiries inquiries;
    private final SegmentStore book;
    private final RecordedSubmissionStore submissions;
    private final ReviewStore reviews;

    /** What an approval keeps, and the digest of the pack that it makes. */
    private record Approval(Close close, StoredExhibits exhibits, List<StoredWorking> workings, String contents) {}

    Closing(
            CloseStore store,
            RunStore runs,
            AlertStore alerts,
            ChainStore chain,
            Feed feed,
            Packing packing,
            Inquiries inquiries,
            SegmentStore book,
            RecordedSubmissionStore submissions,
            ReviewStore reviews) {
        this.reviews = reviews;
        this.store = store;
        this.runs = runs;
        this.alerts = alerts;
        this.chain = chain;
        this.feed = feed;
        this.packing = packing;
        this.inquiries = inquiries;
        this.book = book;
        this.submissions = submissions;
    }

    public CloseEntry prepare(CloseRequest request, Actor preparer) {
        Close close = new Preparation(request, new StoredBooks(runs, store, book, submissions, store.approved()))
                .prepare(preparer);
        store.add(close);
        return store.entry(close.id());
    }

    /** The slow work comes first, so that ingest's answer is fresh and the trail's lock is brief. */
    @Transactional(Transactional.TxType.NEVER)
    public CloseEntry approve(UUID id, Actor approver, @Nullable String comment, boolean acceptsConcerns) {
        Approval approval =
                QuarkusTransaction.requiringNew().call(() -> draft(store.content(id), approver, acceptsConcerns));
        refuse(inquiries.outstanding(approval.close.segmentNames()));
        QuarkusTransaction.requiringNew().run(() -> seal(approval, approver, comment));
        return store.entry(id);
    }

    private Approval draft(Close close, Actor approver, boolean acceptsConcerns) {
        checkApprovable(close, approver);
        refuse(acceptsConcerns ? List.of() : ApprovalRules.unaccepted(close));
        List<Sheet> exhibits = Exhibits.of(close);
        List<StoredWorking> workings = packing.workings(close);
        return new Approval(
                close,
                StoredExhibits.of(close.id(), exhibits),
                workings,
                packing.contents(close, true, exhibits, workings));
    }

    /** Under the lock, no run or alert can arrive between the checks and the decision. */
    private void seal(Approval approval, Actor approver, @Nullable String comment) {
        chain.lock();
        checkApprovable(approval.close, approver);
        runs.keep(approval.workings);
        store.keep(approval.exhibits);
        Close.Decision decision = decide(approval.close, true, approver, comment, approval.contents);
        feed.publish(Feed.Name.CLOSES, List.of(ApprovalEvent.of(approval.close, decision)));
    }

    public CloseEntry reject(UUID id, Actor approver, String comment) {
        Close close = store.content(id);
        String contents = packing.contents(close, false, List.of(), List.of());
        chain.lock();
        checkMayDecide(close, approver);
        decide(close, false, approver, comment, contents);
        return store.entry(id);
    }

    private void checkMayDecide(Close close, Actor approver) {
        CloseEntry entry = store.entry(close.id());
        if (entry.decision() != null) {
            throw Api.conflict("the close is " + entry.status() + " already, and never changes");
        }
        if (approver.prepared(close)) {
            throw new WebApplicationException("whoever prepared a close cannot decide it", Response.Status.FORBIDDEN);
        }
    }

    private void checkApprovable(Close close, Actor approver) {
        checkMayDecide(close, approver);
        refuse(obstacles(close));
    }

    private static void refuse(List<String> reasons) {
        if (!reasons.isEmpty()) {
            throw Api.conflict(String.join("\n", reasons.subList(0, Math.min(MOST_REASONS, reasons.size()))));
        }
    }

    /** The head that it returns is the hash of the decision's own entry. */
    private Close.Decision decide(Close close, boolean approved, Actor by, @Nullable String comment, String contents) {
        Close.Decision decision = new Close.Decision(
                close.id(),
                approved,
                by.name(),
                Database.now(),
                comment,
                chain.head().position() + 1,
                Close.Decision.NO_HEAD,
                by.person(),
                contents);
        store.add(decision);
        return decision.withHead(chain.head().hash());
    }

    /** What stands in the way of approval. */
    public List<String> obstacles(Close close) {
        List<String> obstacles = new ArrayList<>(ApprovalRules.obstacles(
                close,
                store.approved(),
                runs.currentRevisions(close.valuation()),
                alerts.currentOf(close.segmentNames())));
        WholeBook whole = close.whole();
        if (whole != null && !whole.ratesIn(submissions.rates()).equals(whole.rates())) {
            obstacles.add("The exchange rates of its year have been restated since the close was prepared.");
        }
        return obstacles;
    }

    public Sheet differences(Close close) {
        return Differences.of(close, runs);
    }

    public Sheet unreviewed(Close close) {
        return reviews.unreviewed(close, store.entry(close.id()).decision());
    }
}
