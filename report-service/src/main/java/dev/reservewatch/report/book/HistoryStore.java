package dev.reservewatch.report.book;

import dev.reservewatch.actuarial.drift.PriorYears;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import jakarta.enterprise.context.ApplicationScoped;

/** The book's selected totals at its past valuations. It is read by hand-written SQL, as {@link SegmentStore} is. */
@ApplicationScoped
public class HistoryStore {
    /** Every current run that has a selected total, at the book's latest valuations. */
    private static final String HISTORY = SegmentStore.COLUMNS + """
            r.valuation, total.*, null::float8, (figures -> 'unearned')::boolean, false, null::bytea,
                case when figures -> 'unchecked' is null then (figures #>> '{totals,booked,unpaid}')::float8 end, figures ->> 'range',
                figures ->> 'priorYears'
            from segment s join run r using (segment), lateral (select r.summary::jsonb as figures offset 0) parsed,
                jsonb_to_record(figures #> '{totals,selected}') total(ultimate float8, unpaid float8, ibnr float8)
            where not is_layer and not withdrawn
                and r.valuation in (select distinct valuation from run order by valuation desc
                    limit least(?, greatest(2, ? / (select count(*) + 1 from segment))))
                and not exists (
                    select from run later where later.segment = r.segment and later.valuation = r.valuation and later.revision > r.revision)
            order by r.valuation, s.segment""";

    /** They are held in memory together, so a very large book has a shorter history. */
    private static final int MOST_RUNS = 400_000;

    private final Database database;

    HistoryStore(ReportMessaging messaging) {
        this.database = messaging.database();
    }

    public BookHistory read() {
        Database.RowReader<SegmentTotals.Member> member = SegmentStore.members();
        return new BookHistory(database.query(
                HISTORY,
                row -> new BookHistory.Past(
                        member.read(row),
                        row.getString(15) == null ? null : Json.read(row.getString(15), PriorYears.class)),
                AdequacySheets.VALUATIONS,
                MOST_RUNS));
    }
}
