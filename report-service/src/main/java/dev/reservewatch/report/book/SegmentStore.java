package dev.reservewatch.report.book;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import dev.reservewatch.report.runs.RunSummary;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps the table of each segment's latest run. */
@ApplicationScoped
public class SegmentStore {
    private static final int USUAL_DAYS = 45;
    private static final String LAST_TWO = """
            select name, valuation, revision, accepted_at, summary from unnest(?) name, lateral (
                select * from run where segment = name and not withdrawn and not exists (
                    select from run later where later.segment = run.segment and later.valuation = run.valuation and later.revision > run.revision)
                order by valuation desc limit 2) latest
            order by name, valuation desc""";

    private final Database database;

    private record Latest(String segment, LocalDate valuation, int revision, Instant acceptedAt, RunSummary summary) {}

    SegmentStore(ReportMessaging messaging) {
        this.database = messaging.database();
    }

    public void refresh(Set<String> segments) {
        Object names = segments.toArray(String[]::new);
        Map<String, List<Latest>> latest = database
                .query(
                        LAST_TWO,
                        row -> new Latest(
                                row.getString(1),
                                row.getObject(2, LocalDate.class),
                                row.getInt(3),
                                Database.instant(row, "accepted_at"),
                                Json.read(row.getString(5), RunSummary.class)),
                        names)
                .stream()
                .collect(groupingBy(Latest::segment));
        database.update("delete from segment where segment = any(?)", names);
        database.batch(
                "insert into segment values (?, ?, ?, ?, ?::jsonb, ?, ?, ?::jsonb, ?, ?, ?, ?, ?, ?, ?, now())",
                latest.values().stream().map(SegmentStore::row).toList());
    }

    private static List<@Nullable Object> row(List<Latest> runs) {
        Latest now = runs.get(0);
        RunComputed.Profile profile = now.summary.profile();
        Optional<RunSummary.Total> selected =
                Optional.ofNullable(now.summary.totals().get(Selected.NAME));
        Double unpaid = now.summary.unpaid(Selected.NAME);
        Double before = runs.size() > 1 ? runs.get(1).summary.unpaid(Selected.NAME) : null;
        return Arrays.asList(
                now.segment,
                !Names.source(now.segment).equals(now.segment),
                now.valuation,
                now.revision,
                Json.write(profile.tags()),
                profile.currency(),
                profile.units(),
                Json.write(now.summary.totals()),
                selected.map(RunSummary.Total::ultimate).orElse(null),
                unpaid,
                selected.map(RunSummary.Total::ibnr).orElse(null),
                now.summary.unpaid("booked"),
                unpaid == null || before == null ? null : unpaid - before,
                profile.nextValuation(),
                dueOn(now, profile));
    }

    /** A history that was loaded over a year after its date is not being kept up, unless the assumptions say that it is. */
    private static @Nullable LocalDate dueOn(Latest run, RunComputed.Profile profile) {
        boolean live = LocalDate.ofInstant(run.acceptedAt, ZoneOffset.UTC).isBefore(run.valuation.plusYears(1));
        boolean watched = (live || profile.dueAfterDays() != null)
                && Names.source(run.segment).equals(run.segment)
                && Math.abs(requireNonNullElse(run.summary.unpaid(Selected.NAME), 0.0)) >= profile.minimum();
        return profile.nextValuation() == null || !watched
                ? null
                : profile.nextValuation().plusDays(requireNonNullElse(profile.dueAfterDays(), USUAL_DAYS));
    }
}
