package dev.reservewatch.report.worklist;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.close.Chain;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.ReportMessaging;
import dev.reservewatch.report.book.Money;
import dev.reservewatch.report.runs.RunKey;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.trail.ChainStore;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reviews, and the list of what awaits one. */
@ApplicationScoped
@Transactional
public class ReviewStore implements PanacheRepositoryBase<StoredReview, UUID> {
    /** By hand: HQL has no lateral join to a segment's last review. */
    private static final String LISTED = """
            select s.segment, s.valuation, s.revision, s.currency, s.units, s.unpaid, s.development, coalesce(a.alerts, 0) as alerts,
                r.revision as reviewed, r.author, r.at, r.comment,
                greatest(a.at_stake, abs(coalesce(s.development, s.unpaid, s.ibnr, 0))) as at_stake,
                case when r.revision = s.revision then 'reviewed'
                    when r.revision is null and a.alerts is null and abs(s.development) <= ? * abs(coalesce(s.unpaid - s.movement, s.ibnr)) then 'as-expected'
                    else 'to-review' end as status
            from segment s
            left join (
                select segment, count(*) as alerts, max(at_stake) as at_stake from alert join segment latest using (segment)
                where superseded_at is null and (alert.valuation >= latest.valuation or rule = 'restated' and acknowledgement is null)
                group by segment) a using (segment)
            left join lateral (
                select * from review where segment = s.segment and valuation = s.valuation order by revision desc limit 1) r on true""";

    private final Database database;
    private final ChainStore chain;
    private final RunStore runs;

    ReviewStore(ReportMessaging messaging, ChainStore chain, RunStore runs) {
        this.database = messaging.database();
        this.chain = chain;
        this.runs = runs;
    }

    /** With the most money at stake first. */
    public List<WorkItem> items(WorkItem.Status status, int limit, long offset) {
        return database.query(
                "select * from (" + LISTED
                        + ") listed where status = ? order by at_stake * units desc, segment limit ? offset ?",
                ReviewStore::item,
                WorkItem.EXPECTED_DEVELOPMENT,
                Labels.of(status),
                limit,
                offset);
    }

    /** By the label of each status that any segment has. */
    public Map<String, Integer> counts() {
        return database
                .query(
                        "select status, count(*) from (" + LISTED + ") listed group by status",
                        row -> Map.entry(row.getString(1), row.getInt(2)),
                        WorkItem.EXPECTED_DEVELOPMENT)
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** All of them or none. Under the trail's lock, no revision can arrive between the check and the review. */
    public List<RunReview> add(List<RunKey> seen, String by, String comment) {
        chain.lock();
        Instant now = Database.now();
        List<RunReview> reviews = new ArrayList<>();
        seen.stream().distinct().collect(groupingBy(RunKey::valuation)).forEach((valuation, dated) -> {
            Map<String, Integer> current = runs.currentRevisions(valuation);
            Map<RunKey, RunReview> earlier = at(valuation);
            for (RunKey run : dated) {
                check(run, current.get(run.segment()), earlier.get(run));
                reviews.add(new RunReview(run.segment(), valuation, run.revision(), by, now, comment));
            }
        });
        chain.add(Chain.Kind.REVIEW, reviews.stream().map(StoredReview::of).toList());
        return reviews;
    }

    private static void check(RunKey run, @Nullable Integer current, @Nullable RunReview earlier) {
        String name = Problem.quote(run.segment()) + " at " + run.valuation();
        if (current == null || current < run.revision()) {
            throw Api.notFound(name + " has no revision " + run.revision());
        }
        if (current > run.revision()) {
            throw Api.conflict(name + " has been revised since revision " + run.revision() + "; look at it again");
        }
        if (earlier != null) {
            throw Api.conflict(name + " has been reviewed already, by " + earlier.by());
        }
    }

    private Map<RunKey, RunReview> at(LocalDate valuation) {
        return stream("valuation", valuation)
                .map(StoredReview::review)
                .collect(toMap(RunReview::run, review -> review));
    }

    /** The runs of a close that nobody had reviewed by its decision, or has by now. */
    public Sheet unreviewed(Close close, Close.@Nullable Decision decision) {
        Map<RunKey, RunReview> reviews = at(close.valuation());
        Sheet.Builder sheet =
                Sheet.titled("Not reviewed").text("segment").counts("revision").amounts("unpaid");
        for (SegmentClose segment : close.segments()) {
            RunReview review = reviews.get(new RunKey(segment.segment(), close.valuation(), segment.revision()));
            if (review == null || (decision != null && review.at().isAfter(decision.at()))) {
                sheet.row(
                        segment.segment(),
                        segment.revision(),
                        segment.position().total(Position.Held::unpaid));
            }
        }
        return sheet.note("Each amount is in its segment's own currency and units.")
                .build();
    }

    private static WorkItem item(ResultSet row) throws SQLException {
        RunKey run = new RunKey(
                row.getString("segment"), row.getObject("valuation", LocalDate.class), row.getInt("revision"));
        return new WorkItem(
                run,
                new Money(row.getString("currency"), row.getInt("units")),
                Labels.parse(WorkItem.Status.class, row.getString("status")),
                row.getDouble("at_stake"),
                row.getObject("unpaid", Double.class),
                row.getObject("development", Double.class),
                row.getInt("alerts"),
                row.getObject("reviewed") == null
                        ? null
                        : new RunReview(
                                run.segment(),
                                run.valuation(),
                                row.getInt("reviewed"),
                                row.getString("author"),
                                Database.instant(row, "at"),
                                row.getString("comment")));
    }
}
