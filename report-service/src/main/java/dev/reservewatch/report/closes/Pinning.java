package dev.reservewatch.report.closes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.drift.AnalysisOfChange;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.close.Booking;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.Projected;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.formats.runs.RunInput;
import dev.reservewatch.report.runs.LoadedRun;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** Makes each segment's share of one close: what its run books, and what was held at the dates before. */
final class Pinning {
    private static final int YEARS = 10;

    private final CloseRequest request;
    private final Books books;
    private final Map<UUID, Map<String, Closed>> closes = new HashMap<>();

    /** The little of an approved close that a later one needs. */
    private record Closed(Position position, UUID run, LocalDate accountingDate, Optional<Position> opening) {}

    Pinning(CloseRequest request, Books books) {
        this.request = request;
        this.books = books;
    }

    SegmentClose of(LoadedRun run, Position position, int yearEnd) {
        String name = run.header().segment();
        String method = request.methodOf(name);
        NavigableMap<LocalDate, Position> earlier = earlier(name, yearEnd);
        Optional<Position> opening = opening(run.input(), earlier);
        opening.ifPresent(held -> earlier.put(held.valuation(), held));
        return new SegmentClose(
                name,
                run.header().id(),
                run.header().revision(),
                run.header().engineVersion(),
                method,
                position,
                List.copyOf(earlier.values()),
                books.approved().stream()
                        .filter(close -> close.id().equals(request.supersedes())
                                && close.segments().contains(name))
                        .findFirst()
                        .map(close -> closed(close.id(), name).position)
                        .orElse(null),
                run.input().cells(),
                Booking.payments(run.recorded(), method, position),
                opening.map(Position::valuation).orElse(null),
                ApprovalRules.later(books.approved(), name, request.valuation())
                        .map(close -> next(closed(close.id(), name)))
                        .orElse(null),
                opening.or(() -> Optional.ofNullable(earlier.get(Close.yearEndBefore(request.valuation(), yearEnd, 1))))
                        .map(from -> causes(run, from))
                        .orElse(List.of()),
                Projected.of(run.recorded()));
    }

    private SegmentClose.Next next(Closed later) {
        return new SegmentClose.Next(
                later.position.valuation(),
                later.accountingDate,
                later.opening
                        .filter(held ->
                                held.valuation().equals(request.valuation()) && held.source() == Position.Source.BOOKED)
                        .orElse(null));
    }

    private NavigableMap<LocalDate, Position> earlier(String name, int yearEnd) {
        NavigableMap<LocalDate, Position> held = new TreeMap<>();
        ApprovalRules.earlier(books.approved(), name, request.valuation(), yearEnd)
                .forEach(close -> held.put(close.valuation(), closed(close.id(), name).position));
        for (int back = 1; back < YEARS; back++) {
            LocalDate date = Close.yearEndBefore(request.valuation(), yearEnd, back);
            boolean opens = back == 1;
            if (!held.containsKey(date)) {
                books.currentRun(name, date)
                        .flatMap(run -> Booking.asBooked(run.input(), request)
                                .or(() -> opens ? Booking.of(run.recorded(), request) : Outcome.declined(""))
                                .optional())
                        .ifPresent(position -> held.put(date, position));
            }
        }
        return held;
    }

    /** What the ledger holds. Amounts booked in the months between two quarterly closes do not displace the first. */
    private Optional<Position> opening(RunInput input, NavigableMap<LocalDate, Position> earlier) {
        Optional<Position> closed = earlier.descendingMap().values().stream()
                .filter(held -> held.source() == Position.Source.CLOSED)
                .findFirst();
        return closed.filter(held -> Months.of(request.valuation()) - Months.of(held.valuation()) <= 3)
                .or(() -> Booking.lastBooked(
                        input, closed.map(Position::valuation).orElse(LocalDate.MIN), request))
                .or(() -> closed);
    }

    /** A closed opening is explained from the run that was closed, so that a restatement since shows as one. */
    private List<AnalysisOfChange.Step> causes(LoadedRun run, Position from) {
        String name = run.header().segment();
        return Optional.ofNullable(from.close())
                .map(close -> books.run(closed(close, name).run))
                .or(() -> books.currentRun(name, from.valuation()))
                .flatMap(earlier -> Methods.named(request.methodOf(name))
                        .flatMap(method -> run.recorded()
                                .changeSince(earlier.recorded(), method)
                                .optional()))
                .map(AnalysisOfChange::steps)
                .orElse(List.of());
    }

    private Closed closed(UUID close, String segment) {
        return requireNonNull(closes.computeIfAbsent(close, this::open).get(segment));
    }

    private Map<String, Closed> open(UUID id) {
        Close close = books.content(id);
        return close.segments().stream()
                .collect(toMap(
                        SegmentClose::segment,
                        own -> new Closed(
                                own.position().closedBy(id), own.run(), close.accountingDate(), own.opening())));
    }
}
