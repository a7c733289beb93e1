package dev.reservewatch.report.closes;

import dev.reservewatch.close.Chain;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.ClosePack;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Exhibits;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.events.CloseApproved;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.alerts.AlertStore;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.runs.StoredWorking;
import dev.reservewatch.report.trail.ChainStore;
import dev.reservewatch.report.trail.Feed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The controls on a close: who may decide it, and when it cannot be approved. */
@ApplicationScoped
@Transactional
public class Closing {
    private final CloseStore store;
    private final RunStore runs;
    private final AlertStore alerts;
    private final ChainStore chain;
    private final Feed feed;

    Closing(CloseStore store, RunStore runs, AlertStore alerts, ChainStore chain, Feed feed) {
        this.store = store;
        this.runs = runs;
        this.alerts = alerts;
        this.chain = chain;
        this.feed = feed;
    }

    public CloseEntry prepare(CloseRequest request, String author) {
        Close close = new Preparation(request, runs, store).prepare(author);
        store.add(close);
        return store.entry(close.id());
    }

    /** The close keeps its exhibits and working. They enter the trail first, so that the head in the decision covers them. */
    public CloseEntry approve(UUID id, String author, @Nullable String comment) {
        Close close = store.content(id);
        checkApprovable(close, author);
        // Worked out before the lock is taken, since that holds up every run meanwhile.
        StoredExhibits exhibits = StoredExhibits.of(id, Exhibits.of(close));
        List<StoredWorking> workings = close.segments().stream()
                .map(segment -> StoredWorking.of(runs.byId(segment.run())))
                .toList();

        // Under the lock, no run or alert can arrive between the checks and the decision.
        chain.lock();
        checkApprovable(close, author);
        runs.keep(workings);
        store.keep(exhibits);
        feed.publish(Feed.Name.CLOSES, List.of(event(close, decide(id, true, author, comment))));
        return store.entry(id);
    }

    public CloseEntry reject(UUID id, String author, String comment) {
        chain.lock();
        checkMayDecide(id, author);
        decide(id, false, author, comment);
        return store.entry(id);
    }

    private void checkMayDecide(UUID id, String author) {
        CloseEntry entry = store.entry(id);
        if (entry.decision() != null) {
            throw Api.conflict("the close is " + entry.status() + " already, and never changes");
        }
        if (entry.preparedBy().equalsIgnoreCase(author)) {
            throw new WebApplicationException("whoever prepared a close cannot decide it", Response.Status.FORBIDDEN);
        }
    }

    private void checkApprovable(Close close, String author) {
        checkMayDecide(close.id(), author);
        List<String> obstacles = obstacles(close);
        if (!obstacles.isEmpty()) {
            throw Api.conflict(String.join("\n", obstacles.subList(0, Math.min(20, obstacles.size()))));
        }
    }

    private Close.Decision decide(UUID id, boolean approved, String author, @Nullable String comment) {
        Chain.Head head = chain.head();
        Close.Decision decision =
                new Close.Decision(id, approved, author, Database.now(), comment, head.position(), head.hash());
        store.add(decision);
        return decision;
    }

    /** What stands in the way of approval. */
    public List<String> obstacles(Close close) {
        return ApprovalRules.obstacles(
                close,
                store.approved(),
                runs.currentRevisions(close.valuation()),
                alerts.currentOf(close.segmentNames()));
    }

    public Sheet differences(Close close) {
        return Differences.of(close, runs);
    }

    public byte[] pack(UUID id) {
        Close close = store.content(id);
        return ClosePack.write(close, store.entry(id).decision(), store.exhibits(close), segment -> {
            LoadedRun run = runs.byId(segment.run());
            return new ClosePack.Pinned(run.recorded(), RawJson.of(run.working()));
        });
    }

    private static CloseApproved event(Close close, Close.Decision decision) {
        return new CloseApproved(
                close.id(),
                close.valuation(),
                close.accountingDate(),
                close.reviewDate(),
                close.request().supersedes(),
                close.preparedBy(),
                decision.by(),
                decision.at(),
                close.currency(),
                close.units(),
                decision.chainPosition(),
                decision.chainHead(),
                close.total(Position.Held::unpaid).toPlainString(),
                close.segments().stream().map(Closing::totals).toList());
    }

    private static CloseApproved.Segment totals(SegmentClose segment) {
        Position position = segment.position();
        return new CloseApproved.Segment(
                segment.segment(),
                segment.run(),
                segment.revision(),
                segment.method(),
                position.total(Position.Held::paid).toPlainString(),
                position.total(Position.Held::caseReserve).toPlainString(),
                position.total(Position.Held::ibnr).toPlainString(),
                position.total(Position.Held::ultimate).toPlainString());
    }
}
