package dev.reservewatch.report.closes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.SumAssumptions;
import dev.reservewatch.actuarial.assumptions.View;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Openings;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.Positions;
import dev.reservewatch.close.Presentation;
import dev.reservewatch.close.Structure;
import dev.reservewatch.close.Valuer;
import dev.reservewatch.close.WholeBook;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.report.runs.LoadedRun;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** The runs of one close, and what they come to where they are more than gross losses in one currency. */
final class WholeClose implements Openings.Past {
    private final CloseRequest request;
    private final Books books;
    private final Map<String, Optional<LoadedRun>> runs = new TreeMap<>();
    private final Set<String> ceded = new HashSet<>();
    private final Map<UUID, Close> closes = new HashMap<>();
    private final Positions positions;
    private final Structure structure;
    private final boolean applies;

    /** A sum that allocates nothing is left out unless it is named. A layer that a treaty cedes comes with its segment. */
    WholeClose(CloseRequest request, Books books) {
        this.request = request;
        this.books = books;
        List<String> named = !request.segments().isEmpty()
                ? request.segments()
                : books.segmentsAt(request.valuation()).stream()
                        .filter(segment -> Names.source(segment).equals(segment))
                        .toList();
        named.forEach(this::open);
        Set<String> needed = new Positions(recorded(), request).structure().needed();
        if (request.segments().isEmpty()) {
            runs.keySet().retainAll(needed);
        }
        needed.stream()
                .filter(name -> !Names.source(name).equals(name) && named.contains(Names.source(name)))
                .forEach(ceded::add);
        ceded.forEach(this::open);
        this.positions = new Positions(recorded(), request);
        this.structure = positions.structure();
        this.applies = request.currency() != null
                || recorded().values().stream()
                        .anyMatch(run -> Structure.isMoreThanLosses(run.study().assumptions()))
                || lastWhole().isPresent();
    }

    private void open(String name) {
        runs.computeIfAbsent(name, added -> books.currentRun(name, request.valuation()));
    }

    private Map<String, RecordedRun> recorded() {
        return runs.values().stream()
                .flatMap(Optional::stream)
                .collect(toMap(run -> run.header().segment(), LoadedRun::recorded));
    }

    /** What the last close put on top of the claims must be rolled forward, if only to nothing. */
    private Optional<Close> lastWhole() {
        return books.approved().stream()
                .filter(close -> !close.valuation().isAfter(request.valuation())
                        && close.segments().stream().anyMatch(runs::containsKey))
                .findFirst()
                .map(last -> close(last.id()))
                .filter(last -> last.whole() != null);
    }

    @Override
    public boolean isWithdrawn(String segment, LocalDate valuation) {
        return books.currentRun(segment, valuation).isEmpty()
                && books.currentRun(segment, request.valuation()).isEmpty();
    }

    @Override
    public Close close(UUID id) {
        return closes.computeIfAbsent(id, books::content);
    }

    List<String> names() {
        return List.copyOf(runs.keySet());
    }

    Optional<LoadedRun> run(String name) {
        return requireNonNull(runs.get(name));
    }

    Outcome<Position> position(String name) {
        return positions.of(name);
    }

    boolean applies() {
        return applies;
    }

    boolean cedes(String layer) {
        return ceded.contains(layer);
    }

    /** Each segment that the close lacks, and without which one that it has would be counted wrongly. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        List<String> classes = structure.groups().stream()
                .map(group -> group.key().reservingClass())
                .distinct()
                .toList();
        for (String name : applies ? classes : List.<String>of()) {
            for (LoadedRun other : books.ofClass(name)) {
                Assumptions own = other.study().assumptions();
                boolean matters = structure.groups().stream()
                        .anyMatch(group -> group.key().equals(Structure.Key.of(own))
                                && (group.hasViews() || own.view() != View.GROSS));
                if (matters && !runs.containsKey(other.header().segment()) && hasBegun(other)) {
                    problems.add(
                            new Problem(
                                    null,
                                    "segments",
                                    Problem.quote(other.header().segment()) + " is a view of the class "
                                            + Problem.quote(name)
                                            + ", which cannot be closed without it. It needs a run at this date, and a place in the close"));
                }
            }
        }
        problems.addAll(unallocated());
        if (applies && !request.discountRates().isEmpty()) {
            problems.add(new Problem(
                    null,
                    "discountRates",
                    "a close of the whole liability takes its curves from the segments' assumptions, under discount"));
        }
        return problems;
    }

    /** A part would book its own IBNR in a close that lacks its sum. */
    private List<Problem> unallocated() {
        List<Problem> problems = new ArrayList<>();
        for (LoadedRun run : books.sumsAt(request.valuation())) {
            SumAssumptions sum = run.study().assumptions().sum();
            if (sum.allocate() != null && !runs.containsKey(run.header().segment())) {
                sum.of().stream()
                        .filter(part -> runs.containsKey(part)
                                && !request.methodOf(part).equals(Booked.NAME))
                        .forEach(part -> problems.add(new Problem(
                                null,
                                "segments",
                                Problem.quote(part) + " takes its IBNR from "
                                        + Problem.quote(run.header().segment())
                                        + ", so the close needs that sum and all its parts")));
            }
        }
        return problems;
    }

    private boolean hasBegun(LoadedRun run) {
        return !run.study().snapshot().valuations().first().isAfter(request.valuation());
    }

    /** The close has every segment's position. Its currency is the one asked for, or else the last close's, or the only one. */
    Close complete(Close close) {
        Optional<Close> last = lastWhole();
        int units = close.segments().stream()
                .flatMap(segment -> Stream.concat(segment.earlier().stream(), Stream.ofNullable(segment.superseded())))
                .flatMap(position -> Stream.ofNullable(position.close()))
                .map(this::close)
                .filter(earlier -> earlier.whole() != null)
                .mapToInt(Close::units)
                .reduce((one, other) -> one == other ? one : 1)
                .orElse(0);
        Outcome<WholeBook> book = Presentation.of(
                        structure.holdings(),
                        Optional.ofNullable(request.currency())
                                .or(() -> last.map(Close::currency))
                                .orElse(null),
                        books.rates())
                .map(in -> in.inUnitsThatDivide(units))
                .flatMap(in -> Valuer.of(positions, structure, in)
                        .flatMap(closing -> Openings.book(close, structure, in, closing, this)));
        if (!book.isMade()) {
            throw new BadInputException(null, "currency", book.whyDeclined());
        }
        return close.with(
                book.orThrow(),
                Stream.concat(close.concerns().stream(), book.orThrow().concerns().stream())
                        .toList());
    }
}
