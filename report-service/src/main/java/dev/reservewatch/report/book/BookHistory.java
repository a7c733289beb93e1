package dev.reservewatch.report.book;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.drift.PriorYears;
import dev.reservewatch.formats.writing.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every segment's selected total at each of the book's latest valuations, oldest first. */
public record BookHistory(List<Past> runs) {
    /** A date at which segments with more than this share of the unpaid were passed over would look like a fall. */
    private static final double MOST_PASSED_OVER = 0.1;

    /** One run. */
    record Past(SegmentTotals.Member member, @Nullable PriorYears priorYears) {
        String segment() {
            return member.segment();
        }

        LocalDate valuation() {
            return requireNonNull(member.valuation());
        }

        double size() {
            return Math.abs(requireNonNullElse(member.unpaid(), 0.0));
        }
    }

    /**
     * One total at one date of a trend.
     *
     * @param development of prior years, since the trend's previous date; null if no segment has any
     * @param undeveloped how many segments had an earlier valuation, but give no development since it
     */
    public record Point(Rollups.Rollup total, @Nullable Double development, int undeveloped) {}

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

    private static List<Point> trend(List<Past> runs) {
        Map<String, LocalDate> ends =
                runs.stream().collect(toMap(Past::segment, Past::valuation, (earlier, later) -> later));
        Map<String, Past> previous = new HashMap<>();
        Map<String, Double> developed = new HashMap<>();
        Set<String> undeveloped = new HashSet<>();
        List<Point> points = new ArrayList<>();
        byDate(runs).forEach((date, dated) -> {
            for (Past run : dated) {
                Past before = previous.put(run.segment(), run);
                if (before != null && before.priorYears != null && run.priorYears != null) {
                    developed.merge(run.segment(), run.priorYears.developmentSince(before.priorYears), Double::sum);
                } else if (before != null) {
                    undeveloped.add(run.segment());
                }
            }
            double passedOver = previous.values().stream()
                    .filter(last -> last.valuation().isBefore(date)
                            && requireNonNull(ends.get(last.segment())).isAfter(date))
                    .mapToDouble(Past::size)
                    .sum();
            if (passedOver
                    <= MOST_PASSED_OVER
                            * (passedOver
                                    + dated.stream().mapToDouble(Past::size).sum())) {
                points.add(new Point(
                        totals(dated, List.of(), RangeRequest.NONE).get(0),
                        dated.stream()
                                .map(run -> developed.remove(run.segment()))
                                .filter(Objects::nonNull)
                                .reduce(Double::sum)
                                .orElse(null),
                        (int) dated.stream()
                                .filter(run -> undeveloped.remove(run.segment()))
                                .count()));
            }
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
            String undeveloped =
                    point.undeveloped == 0 ? "" : "The development leaves out " + point.undeveloped + " of them.";
            sheet.row(
                    total.valuation(),
                    total.money(),
                    total.segments(),
                    total.unpaid(),
                    total.ibnr(),
                    point.development,
                    Stream.of(total.leftOut(), total.note(), undeveloped)
                            .filter(note -> !note.isEmpty())
                            .collect(joining(" ")));
        }
        return sheet.note(
                        "Each date covers the segments that were valued then. Development is since the date before, and is adverse above zero.")
                .build();
    }
}
