package dev.reservewatch.report.committee;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.close.Close;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.alerts.AlertStore;
import dev.reservewatch.report.book.Label;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.closes.CloseStore;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes the committee's report from what the service has stored. */
@ApplicationScoped
@Transactional
public class Reports {
    private static final Set<String> EXHIBITS = Set.of("summary", "balance", "concerns");

    private final SegmentStore book;
    private final RunStore runs;
    private final AlertStore alerts;
    private final CloseStore closes;

    Reports(SegmentStore book, RunStore runs, AlertStore alerts, CloseStore closes) {
        this.book = book;
        this.runs = runs;
        this.alerts = alerts;
        this.closes = closes;
    }

    /** With no valuation, at the latest of any of the segments. */
    public String of(@Nullable LocalDate valuation, @Nullable Label label) {
        List<LoadedRun> last = book.names(label).stream()
                .flatMap(name -> runs.lastBy(name, requireNonNullElse(valuation, LocalDate.of(9999, 12, 31))).stream())
                .toList();
        LocalDate date = last.stream()
                .map(run -> run.header().valuation())
                .max(LocalDate::compareTo)
                .filter(latest -> valuation == null || latest.equals(valuation))
                .orElseThrow(() -> Api.notFound("no segment has a run at that valuation"));
        SortedMap<String, String> absent = new TreeMap<>();
        last.stream()
                .map(LoadedRun::header)
                .filter(run -> run.valuation().isBefore(date))
                .forEach(run -> absent.put(run.segment(), "It was last valued at " + run.valuation() + "."));
        return of(
                date,
                label == null ? "the whole book" : "the segments with " + label,
                last.stream()
                        .filter(run -> run.header().valuation().equals(date))
                        .toList(),
                absent,
                List.of());
    }

    /** From the runs that it pinned. */
    public String of(UUID id) {
        Close close = closes.content(id);
        return of(
                close.valuation(),
                "a close that is " + closes.entry(id).status() + ", prepared by " + close.preparedBy(),
                close.segments().stream()
                        .map(segment -> runs.byId(segment.run()))
                        .toList(),
                new TreeMap<>(),
                closes.exhibits(close).stream()
                        .filter(sheet ->
                                EXHIBITS.contains(sheet.id()) && !sheet.rows().isEmpty())
                        .toList());
    }

    private String of(
            LocalDate date,
            String scope,
            List<LoadedRun> current,
            SortedMap<String, String> absent,
            List<Sheet> closed) {
        return new CommitteeReport(
                        date,
                        scope,
                        current.stream()
                                .map(run -> Subject.of(run, runs.before(run.header())))
                                .toList(),
                        absent,
                        alerts
                                .currentOf(current.stream()
                                        .map(run -> run.header().segment())
                                        .toList())
                                .stream()
                                .filter(alert -> alert.valuation().equals(date))
                                .toList(),
                        closed)
                .html();
    }
}
