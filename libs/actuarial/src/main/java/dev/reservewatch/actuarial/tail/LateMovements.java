package dev.reservewatch.actuarial.tail;

import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.prior.BackCast;
import dev.reservewatch.actuarial.prior.EarlierOrigin;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the movements that show a tail: the triangle's at its later ages, and the prior row's. They are taken a year
 * at a time, back from the latest valuation, so that a book gives the same ones however often it is valued. An origin's
 * size is its losses at the age where the tail starts.
 */
final class LateMovements {
    private final Selection selection;
    private final TailAssumptions assumptions;
    private final int startAge;
    private final int endAge;

    private record Span(int from, int to) {}

    private record Place(int originYear, int yearsBack) {}

    LateMovements(Selection selection, TailAssumptions assumptions, int originMonths) {
        this.selection = selection;
        this.assumptions = assumptions;
        // Early development falls faster than late. So the first third of the ages is left out, while three years
        // remain.
        int tailAge = selection.tailAge();
        int late = Math.min(12 * (tailAge / 36 + 1), tailAge - 36);
        this.startAge = Math.max(assumptions.fitFrom(), Math.max(Math.max(12, originMonths), late));
        this.endAge = tailAge + 12 * assumptions.weighedYears();
    }

    int endAge() {
        return endAge;
    }

    List<Movement> ofTriangle(Triangle losses) {
        DevelopmentPattern toTail = selection.withTail();
        Origin newest = losses.origins().get(losses.origins().size() - 1);
        Map<Place, Movement> years = new LinkedHashMap<>();
        for (Origin origin : losses.origins()) {
            Series row = losses.row(origin);
            double size = toTail.develop(origin, row).optional().orElse(0.0);
            List<Span> spans = size > 0 ? yearsOf(row) : List.of();
            for (int back = 0; back < spans.size(); back++) {
                Span span = spans.get(back);
                int from = origin.ageAt(row.month(span.from));
                int to = origin.ageAt(row.month(span.to));
                if (from >= startAge && !isLeftOut(origin, from, to)) {
                    Place place = new Place((newest.firstMonth() - origin.firstMonth()) / 12, back);
                    years.put(place, add(years.get(place), row, span, size, from, to));
                }
            }
        }
        return List.copyOf(years.values());
    }

    private Movement add(@Nullable Movement so, Series row, Span span, double size, int from, int to) {
        SortedMap<Integer, Double> sizes = so == null ? new TreeMap<>() : so.sizes();
        pass(sizes, size, from, to);
        double actual = (so == null ? 0 : so.actual()) + row.amount(span.to) - row.amount(span.from);
        return new Movement(false, row.month(span.from), row.month(span.to), actual, sizes, 1);
    }

    /** Oldest first. The origins inside the row are sized by a back-cast. */
    List<Movement> ofRow(BackCast cast) {
        Series row = cast.row().losses();
        List<Movement> movements = new ArrayList<>();
        for (Span span : yearsOf(row)) {
            int from = row.month(span.from);
            int to = row.month(span.to);
            int youngest = from
                    - cast.row().cohort().lastMonth()
                    + cast.origins().get(0).origin().months();
            double emphasis = cast.row().emphasis(to);
            if (youngest >= startAge && emphasis > 0) {
                movements.add(
                        0,
                        new Movement(
                                true,
                                from,
                                to,
                                row.amount(span.to) - row.amount(span.from),
                                inside(cast, from, to),
                                emphasis));
            }
        }
        return movements;
    }

    /** The sizes for all that is still to come in the row. */
    SortedMap<Integer, Double> futureOfRow(BackCast cast) {
        int latest = cast.row().losses().latestMonth();
        return inside(cast, latest, latest + endAge);
    }

    private SortedMap<Integer, Double> inside(BackCast cast, int fromMonth, int toMonth) {
        double beforeTail =
                cast.pattern().shareDeveloped(selection.tailAge()).optional().orElse(1.0);
        SortedMap<Integer, Double> sizes = new TreeMap<>();
        for (EarlierOrigin earlier : cast.origins()) {
            Origin origin = earlier.origin();
            pass(sizes, Math.max(0, earlier.ultimate() * beforeTail), origin.ageAt(fromMonth), origin.ageAt(toMonth));
        }
        return sizes;
    }

    private void pass(SortedMap<Integer, Double> sizes, double size, int fromAge, int toAge) {
        if (fromAge < endAge) {
            Movement.pass(sizes, size, fromAge, Math.min(endAge, toAge));
        }
    }

    private boolean isLeftOut(Origin origin, int from, int to) {
        int step = selection.grid().step();
        for (int age = from; age < to; age += step) {
            if (assumptions.exclude().contains(age) || selection.ratios().excludes(origin, age)) {
                return true;
            }
        }
        return false;
    }

    /** Spans of a year or more between a row's cells, latest first. */
    private static List<Span> yearsOf(Series row) {
        List<Span> spans = new ArrayList<>();
        int to = row.size() - 1;
        for (int from = to - 1; from >= 0; from--) {
            if (row.month(to) - row.month(from) >= 12) {
                spans.add(new Span(from, to));
                to = from;
            }
        }
        return spans;
    }
}
