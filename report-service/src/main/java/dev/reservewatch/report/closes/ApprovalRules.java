package dev.reservewatch.report.closes;

import static java.util.stream.Collectors.toSet;

import dev.reservewatch.close.Close;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.report.alerts.Alert;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** What stands in the way of a close's approval. */
final class ApprovalRules {
    private ApprovalRules() {}

    /**
     * Each obstacle, as a sentence.
     *
     * @param approved the closes that stand, newest first
     * @param revisions each segment's current one at the close's valuation
     * @param alerts the current ones of the close's segments
     */
    static List<String> obstacles(
            Close close, List<CloseEntry> approved, Map<String, Integer> revisions, List<Alert> alerts) {
        List<String> obstacles = new ArrayList<>(conflicts(close.request(), close.segmentNames(), approved));
        for (SegmentClose segment : close.segments()) {
            String name = Problem.quote(segment.segment());
            if (revisions.getOrDefault(segment.segment(), 0) != segment.revision()) {
                obstacles.add("The run of " + name + " has been revised since the close was prepared.");
            } else if (!restsOnWhatStands(close, segment, approved)) {
                obstacles.add("An earlier close of " + name + " has been approved since this one was prepared.");
            } else if (!close.inFirstEdition()
                    && !later(approved, segment.segment(), close.valuation())
                            .map(CloseEntry::valuation)
                            .equals(Optional.ofNullable(segment.next()).map(SegmentClose.Next::valuation))) {
                obstacles.add("A later close of " + name + " has been approved since this one was prepared.");
            }
        }
        alerts.stream()
                .filter(alert -> holdsUp(alert, close.valuation()))
                .forEach(alert -> obstacles.add("The " + alert.title() + " alert on " + Problem.quote(alert.segment())
                        + " at " + alert.valuation() + " is not acknowledged."));
        return obstacles;
    }

    /** Why an approval that does not accept the close's concerns is refused, if it has any. */
    static List<String> unaccepted(Close close) {
        return close.concerns().isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of("The close has "
                                        + (close.concerns().size() == 1
                                                ? "a concern"
                                                : close.concerns().size() + " concerns")
                                        + ". To approve it all the same, give accept=true."),
                                close.concerns().stream()
                                        .map(concern -> Problem.quote(concern.segment()) + ": " + concern.text()))
                        .toList();
    }

    private static boolean restsOnWhatStands(Close close, SegmentClose segment, List<CloseEntry> approved) {
        Set<UUID> standing = earlier(approved, segment.segment(), close.valuation(), close.yearEnd()).stream()
                .map(CloseEntry::id)
                .collect(toSet());
        return standing.equals(segment.earlier().stream()
                .map(Position::close)
                .filter(Objects::nonNull)
                .collect(toSet()));
    }

    private static boolean holdsUp(Alert alert, LocalDate valuation) {
        boolean earlierRestatement =
                alert.rule().equals("restated") && alert.valuation().isBefore(valuation);
        return alert.acknowledgement() == null && (alert.valuation().equals(valuation) || earlierRestatement);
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

    /** The first approved close of a segment after a date. */
    static Optional<CloseEntry> later(List<CloseEntry> approved, String segment, LocalDate valuation) {
        return approved.stream()
                .filter(close ->
                        close.valuation().isAfter(valuation) && close.segments().contains(segment))
                .reduce((newer, older) -> older);
    }
}
