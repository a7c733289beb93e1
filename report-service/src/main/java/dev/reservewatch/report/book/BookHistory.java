package dev.reservewatch.report.book;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.drift.PriorYears;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.formats.writing.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every segment's selected total at each of the book's latest valuations, oldest first. */
public record BookHistory(List<Past> runs) {
    /** A segment that has had no run for so long has left the book. */
    private static final int CARRIED_MONTHS = 12;

    /** One run. */
    record Past(SegmentTotals.Member member, @Nullable PriorYears priorYears) {
        String segment() {
            return member.segment();
        }

        LocalDate valuation() {
            return requireNonNull(member.valuation());
        }
    }

    /**
     * One total at one date of a trend.
     *
     * @param carried how many segments count at an earlier valuation
     * @param development of prior years, in the segments that were valued at this date; null if no segment has any
     * @param undeveloped how many segments had an earlier valuation, but give no development since it
     */
    public record Point(
            Rollups.Rollup total, int carried, @Nullable Double development, int undeveloped) {}

    /** At each date, for the segments that were valued then. */
    public List<Rollups.Rollup> totals(List<String> tags, RangeRequest request) {
        return byDate(runs).values().stream()
                .flatMap(dated -> totals(dated, tags, request).stream())
                .toList();
    }

    /** One for each currency, unit, view and component. */
    public List<List<Point>> trends() {
        return runs.stream()
                .filter(run -> !run.member.isSum())
                .collect(groupingBy(
                        run -> run.member.money().label() + run.member.part(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(BookHistory::trend)
                .toList();
    }

    /** Segments keep different calendars, so each counts at its latest figure. */
    private static List<Point> trend(List<Past> runs) {
        Map<String, Past> latest = new TreeMap<>();
        List<Point> points = new ArrayList<>();
        byDate(runs).forEach((date, dated) -> {
            List<Double> developed = new ArrayList<>();
            int undeveloped = 0;
            for (Past run : dated) {
                Past before = latest.put(run.segment(), run);
                if (before != null && before.priorYears != null && run.priorYears != null) {
                    developed.add(run.priorYears.developmentSince(before.priorYears));
                } else if (before != null) {
                    undeveloped++;
                }
            }
            List<SegmentTotals.Member> members = latest.values().stream()
                    .filter(run -> Months.of(date) - Months.of(run.valuation()) < CARRIED_MONTHS)
                    .map(run -> run.member.carriedTo(date))
                    .toList();
            points.add(new Point(
                    new SegmentTotals(members, date).by(List.of()).get(0),
                    members.size() - dated.size(),
                    developed.stream().reduce(Double::sum).orElse(null),
                    undeveloped));
        });
        return points;
    }

    private static List<Rollups.Rollup> totals(List<Past> dated, List<String> tags, RangeRequest request) {
        return new SegmentTotals(
                        dated.stream().map(Past::member).toList(), dated.get(0).valuation())
                .by(tags, request);
    }

    private static SortedMap<LocalDate, List<Past>> byDate(List<Past> runs) {
        return runs.stream().collect(groupingBy(Past::valuation, TreeMap::new, Collectors.toList()));
    }

    public static Sheet sheet(String title, List<Point> points) {
        Sheet.Builder sheet = Sheet.titled(title)
                .text("valuation", "amounts_in")
                .counts("segments")
                .amounts("unpaid", "ibnr", "prior_year_development")
                .text("note");
        for (Point point : points) {
            Rollups.Rollup total = point.total;
            String carried = point.carried == 0 ? "" : "It has " + point.carried + " at an earlier valuation.";
            String undeveloped =
                    point.undeveloped == 0 ? "" : "The development leaves out " + point.undeveloped + " of them.";
            sheet.row(
                    total.valuation(),
                    total.money(),
                    total.segments(),
                    total.unpaid(),
                    total.ibnr(),
                    point.development,
                    Stream.of(total.leftOut(), total.note(), carried, undeveloped)
                            .filter(note -> !note.isEmpty())
                            .collect(joining(" ")));
        }
        return sheet.note(
                        "Each segment counts at its latest valuation, for up to a year. Development is of those valued at the date, since their previous valuation, and is adverse above zero.")
                .build();
    }
}
