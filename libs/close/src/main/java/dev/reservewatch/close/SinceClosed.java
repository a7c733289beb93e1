package dev.reservewatch.close;

import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What today's data says of the dates that were closed, beyond what was closed. The other exhibits keep those columns as they were. */
final class SinceClosed {
    private SinceClosed() {}

    static Sheet of(Close close) {
        Sheet.Builder sheet = Sheet.titled("Restatements")
                .text("date", "segment", "origin", "cause")
                .amounts("paid", "reported");
        CloseRequest request = close.request();
        SortedSet<LocalDate> dates = close.segments().stream()
                .flatMap(segment -> segment.earlier().stream())
                .filter(held -> held.source() == Position.Source.CLOSED)
                .map(Position::valuation)
                .collect(Collectors.toCollection(TreeSet::new));
        for (LocalDate date : dates) {
            for (SegmentClose segment : close.segments()) {
                Optional<Position> closed = segment.closedAt(date);
                // Between year ends, only a segment's last close is at hand.
                if (closed.isEmpty() && date.getMonthValue() != close.yearEnd()) {
                    continue;
                }
                closed.filter(segment::isWithdrawn)
                        .ifPresent(then -> sheet.note("The data of " + Problem.quote(segment.segment()) + " at " + date
                                + " has been withdrawn. That date stands as it was closed."));
                for (Position.Held held : segment.position().cohorts()) {
                    List<BigDecimal> amounts = Stream.of(Measure.PAID, Measure.REPORTED)
                            .map(measure -> request.round(
                                    closed.map(then -> segment.restated(then, measure, held.origin()::equals, request))
                                            .or(() -> segment.stated(measure, date, held.origin()::equals, request))
                                            .orElse(BigDecimal.ZERO)))
                            .toList();
                    if (amounts.stream().anyMatch(amount -> amount.signum() != 0)) {
                        sheet.row(
                                date,
                                segment.segment(),
                                held.origin(),
                                closed.isPresent() ? "restated" : "not-closed-then",
                                amounts);
                    }
                }
            }
        }
        return sheet.note(
                        "A column that was closed stays as closed. Add these amounts to it for what the data now says of that date.")
                .build();
    }
}
