package dev.reservewatch.ingest.intake;

import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.OriginCalendar;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.ingest.submission.SubmissionPart;
import dev.reservewatch.platform.database.Database;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The calendars that segments already keep, so that data on another is refused before it is accepted. */
final class Calendars {
    private final Map<String, Set<Cohort>> held = new HashMap<>();

    Calendars(Database database, Collection<String> segments) {
        database.query(
                "select distinct segment, calendar from submission_part where segment = any(?)",
                row -> held.computeIfAbsent(row.getString(1), segment -> new LinkedHashSet<>())
                        .addAll(parse(row.getString(2))),
                (Object) segments.toArray(String[]::new));
    }

    boolean isNew(String segment) {
        return !held.containsKey(segment);
    }

    /** Returns the calendar of the cells, for {@link SubmissionPart#calendar}. */
    String check(String segment, List<Cell> cells) {
        Set<Cohort> own = new LinkedHashSet<>();
        cells.stream()
                .map(Cell::origin)
                .filter(Origin.class::isInstance)
                .findFirst()
                .ifPresent(own::add);
        cells.stream().map(Cell::origin).filter(AllPrior.class::isInstance).forEach(own::add);
        List<Cohort> all = Stream.concat(held.getOrDefault(segment, Set.of()).stream(), own.stream())
                .toList();
        OriginCalendar.conflict(all).ifPresent(conflict -> {
            throw new BadInputException(
                    null, "origin", "segment " + Problem.quote(segment) + " already holds data, and " + conflict);
        });
        return own.stream().map(Cohort::toString).collect(Collectors.joining(","));
    }

    private static List<Cohort> parse(String calendar) {
        return Arrays.stream(calendar.split(",", -1))
                .filter(label -> !label.isEmpty())
                .map(Cohort::parse)
                .toList();
    }
}
