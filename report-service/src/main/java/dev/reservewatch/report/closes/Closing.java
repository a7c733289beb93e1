package dev.reservewatch.report.closes;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.close.Booking;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.ClosePack;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.events.CloseApproved;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.alerts.AlertStore;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunHeader;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.trail.Chain;
import dev.reservewatch.report.trail.ChainStore;
import dev.reservewatch.report.trail.Feed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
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

    /** Under the trail's lock, so no run or alert can arrive between the checks and the decision. */
    public CloseEntry decide(UUID id, boolean approved, String author, @Nullable String comment) {
        Chain.Head head = chain.lock();
        CloseEntry entry = store.entry(id);
        if (entry.decision() != null) {
            throw Api.conflict("the close is " + entry.status() + " already, and never changes");
        }
        if (entry.preparedBy().equalsIgnoreCase(author)) {
            throw new WebApplicationException("whoever prepared a close cannot decide it", Response.Status.FORBIDDEN);
        }
        Close close = store.content(id);
        List<String> obstacles = approved ? obstacles(close) : List.of();
        if (!obstacles.isEmpty()) {
            throw Api.conflict(String.join("\n", obstacles.subList(0, Math.min(20, obstacles.size()))));
        }
        Close.Decision decision =
                new Close.Decision(id, approved, author, Database.now(), comment, head.position(), head.hash());
        store.add(decision);
        if (approved) {
            feed.publish(Feed.Name.CLOSES, List.of(event(close, decision)));
        }
        return store.entry(id);
    }

    /** What stands in the way of approval. */
    public List<String> obstacles(Close close) {
        List<String> names =
                close.segments().stream().map(SegmentClose::segment).toList();
        List<CloseEntry> approved = store.approved();
        List<String> obstacles = new ArrayList<>(conflicts(close.request(), names, approved));
        Map<String, Integer> revisions = currentRevisions(close);
        for (SegmentClose segment : close.segments()) {
            if (revisions.getOrDefault(segment.segment(), 0) != segment.revision()) {
                obstacles.add("The run of " + Problem.quote(segment.segment())
                        + " has been revised since the close was prepared.");
            } else if (!earlier(approved, segment.segment(), close.valuation(), close.yearEnd()).stream()
                    .map(CloseEntry::id)
                    .collect(toSet())
                    .equals(segment.earlier().stream()
                            .map(Position::close)
                            .filter(Objects::nonNull)
                            .collect(toSet()))) {
                obstacles.add("An earlier close of " + Problem.quote(segment.segment())
                        + " has been approved since this one was prepared.");
            }
        }
        alerts.currentOf(names).stream()
                .filter(alert -> alert.acknowledgement() == null
                        && (alert.valuation().equals(close.valuation())
                                || (alert.rule().equals("restated")
                                        && alert.valuation().isBefore(close.valuation()))))
                .forEach(alert -> obstacles.add("The " + alert.title() + " alert on " + Problem.quote(alert.segment())
                        + " at " + alert.valuation() + " is not acknowledged."));
        return obstacles;
    }

    private Map<String, Integer> currentRevisions(Close close) {
        return runs.headers(RunFilter.current(null, close.valuation())).stream()
                .collect(toMap(RunHeader::segment, RunHeader::revision));
    }

    /** A segment has one approved close at a date, unless a revision takes the place of the whole of it. */
    static List<String> conflicts(CloseRequest request, List<String> segments, List<CloseEntry> approved) {
        List<String> conflicts = new ArrayList<>();
        Set<String> wanted = Set.copyOf(segments);
        if (request.supersedes() != null
                && approved.stream()
                        .noneMatch(close -> close.id().equals(request.supersedes())
                                && close.valuation().equals(request.valuation())
                                && wanted.containsAll(close.segments()))) {
            conflicts.add(
                    "A revision supersedes a close that is approved, is at the same valuation, and has no segment that the revision lacks.");
        }
        approved.stream()
                .filter(close -> close.valuation().equals(request.valuation())
                        && !close.id().equals(request.supersedes())
                        && close.segments().stream().anyMatch(wanted::contains))
                .forEach(
                        close -> conflicts.add(
                                "Close " + close.id()
                                        + " already covers some of these segments at this date; only a revision that supersedes it can."));
        return conflicts;
    }

    /** The approved closes that a close at this date rests on: the last one, and those at year ends. They come newest first. */
    static List<CloseEntry> earlier(List<CloseEntry> approved, String segment, LocalDate valuation, int yearEnd) {
        List<CloseEntry> own = approved.stream()
                .filter(close -> close.valuation().isBefore(valuation)
                        && close.segments().contains(segment))
                .toList();
        return own.stream()
                .filter(close -> close.equals(own.get(0))
                        || (close.valuation().getMonthValue() == yearEnd
                                && close.valuation().isAfter(valuation.minusYears(10))))
                .toList();
    }

    /** What the same request would book today, for each segment whose run has been revised since. */
    public Sheet differences(Close close) {
        Sheet.Builder sheet = Sheet.titled("Differences since the close")
                .text("segment")
                .counts("closed_revision", "current_revision")
                .amounts("closed_unpaid", "current_unpaid", "difference", "paid_difference", "reported_difference")
                .text("note");
        Map<String, Integer> revisions = currentRevisions(close);
        for (SegmentClose segment : close.segments()) {
            if (revisions.getOrDefault(segment.segment(), 0) != segment.revision()) {
                Outcome<Position> now = runs.latest(RunFilter.current(segment.segment(), close.valuation()))
                        .map(run -> Booking.of(run.recorded(), close.request()))
                        .orElseGet(() -> Outcome.declined("Its data at this date has been withdrawn."));
                Function<Function<Position.Held, BigDecimal>, @Nullable BigDecimal> change =
                        amount -> now.map(position -> position.total(amount)
                                        .subtract(segment.position().total(amount)))
                                .optional()
                                .orElse(null);
                sheet.row(
                        segment.segment(),
                        segment.revision(),
                        revisions.get(segment.segment()),
                        segment.position().total(Position.Held::unpaid),
                        now.map(position -> position.total(Position.Held::unpaid))
                                .optional()
                                .orElse(null),
                        change.apply(Position.Held::unpaid),
                        change.apply(Position.Held::paid),
                        change.apply(Position.Held::reported),
                        now.whyDeclined());
            }
        }
        return sheet.build();
    }

    public byte[] pack(UUID id) {
        return ClosePack.write(
                store.content(id),
                store.entry(id).decision(),
                segment -> runs.byId(segment.run()).recorded());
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
                close.segments().stream()
                        .map(segment -> {
                            Function<Function<Position.Held, BigDecimal>, String> total =
                                    amount -> segment.position().total(amount).toPlainString();
                            return new CloseApproved.Segment(
                                    segment.segment(),
                                    segment.run(),
                                    segment.revision(),
                                    segment.method(),
                                    total.apply(Position.Held::paid),
                                    total.apply(Position.Held::caseReserve),
                                    total.apply(Position.Held::ibnr),
                                    total.apply(Position.Held::ultimate));
                        })
                        .toList());
    }
}
