package dev.reservewatch.close;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.close.balance.Entry;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.rates.ExchangeRate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the balances that a close of the whole liability opens on, which are what earlier journals left in the ledger. */
public final class Openings {
    private final Close close;
    private final Structure structure;
    private final Presentation in;
    private final Past past;

    /** The closes that went before. */
    public interface Past {
        Close close(UUID id);

        /** Whether all that a segment had at a date has since been withdrawn. */
        boolean isWithdrawn(String segment, LocalDate valuation);
    }

    private Openings(Close close, Structure structure, Presentation in, Past past) {
        this.close = close;
        this.structure = structure;
        this.in = in;
        this.past = past;
    }

    /** The close has its segments, and no whole book yet. */
    public static Outcome<WholeBook> book(
            Close close, Structure structure, Presentation in, Balance closing, Past past) {
        Openings openings = new Openings(close, structure, in, past);
        return openings.of(segment -> segment.previous(close), null)
                .flatMap(previous -> openings.of(segment -> segment.at(close.yearEndBefore(1)), null)
                        .flatMap(yearStart -> openings.of(
                                        segment -> segment.inLedger(close),
                                        previous.balance().valuation())
                                .map(ledger -> new WholeBook(
                                        structure.holdings(),
                                        closing,
                                        previous,
                                        yearStart,
                                        ledger,
                                        pinned(in, closing, List.of(previous, yearStart, ledger))))));
    }

    static List<ExchangeRate> pinned(Presentation in, Balance closing, List<WholeBook.Opening> openings) {
        LocalDate first = openings.stream()
                .map(opening -> opening.balance().valuation())
                .min(LocalDate::compareTo)
                .orElseThrow();
        return closing.rates().keySet().stream()
                .flatMap(from ->
                        in.rates().between(first, closing.valuation(), from, requireNonNull(in.currency())).stream())
                .toList();
    }

    /** The period's rate is from the opening's own date, unless another is given. */
    private Outcome<WholeBook.Opening> of(
            Function<SegmentClose, Optional<Position>> opening, @Nullable LocalDate periodFrom) {
        Map<String, Position> positions = new TreeMap<>();
        Map<String, Close> lastWhole = new TreeMap<>();
        for (SegmentClose segment : close.segments()) {
            opening.apply(segment).ifPresent(position -> {
                positions.put(segment.segment(), position);
                lastClose(segment, position)
                        .filter(last -> last.whole() != null)
                        .ifPresent(last -> lastWhole.put(segment.segment(), last));
            });
        }
        LocalDate date = positions.values().stream()
                .map(Position::valuation)
                .max(LocalDate::compareTo)
                .orElse(close.yearEndBefore(1));
        Optional<Close> foreign = lastWhole.values().stream()
                .filter(last -> !Objects.equals(last.currency(), in.currency()))
                .findFirst();
        if (foreign.isPresent()) {
            return Outcome.declined("The close at " + foreign.get().valuation() + " is in "
                    + requireNonNullElse(foreign.get().currency(), "no currency") + ", which a later one must keep.");
        }
        List<Holding> held = held(positions, lastWhole);
        return in.ratesOn(date, held).map(rates -> {
            Entries entries = new Entries(close.request(), in, rates);
            held.forEach(holding -> entries.addClaims(holding, requireNonNull(positions.get(holding.segment()))));
            lastWhole.values().stream()
                    .map(Close::id)
                    .distinct()
                    .map(past::close)
                    .forEach(last -> entries.addRecorded(kept(last, positions, lastWhole, date), last.units()));
            SortedMap<String, BigDecimal> periodRates = new TreeMap<>();
            for (String from : in.foreign(structure.holdings().stream().<@Nullable String>map(Holding::currency))) {
                periodRates.put(
                        from,
                        in.rates()
                                .mean(
                                        requireNonNullElse(periodFrom, date),
                                        close.valuation(),
                                        from,
                                        requireNonNull(in.currency())));
            }
            return new WholeBook.Opening(
                    entries.balance(date, List.of(), List.of(), List.of()), !lastWhole.isEmpty(), periodRates);
        });
    }

    /** The one that booked a position, or else the last before it. */
    private Optional<Close> lastClose(SegmentClose segment, Position position) {
        return Stream.concat(
                        segment.earlier().stream()
                                .filter(held -> held.valuation().isBefore(position.valuation())),
                        Stream.of(position))
                .flatMap(held -> Stream.ofNullable(held.close()))
                .reduce((older, later) -> later)
                .map(past::close);
    }

    /** How the claims count that no whole close has recorded at their date. */
    private List<Holding> held(Map<String, Position> positions, Map<String, Close> lastWhole) {
        Set<String> unusable = structure.groups().stream()
                .filter(group -> group.hasViews() && !positions.keySet().containsAll(group.all()))
                .flatMap(group -> group.all().stream())
                .collect(toSet());
        List<Holding> held = new ArrayList<>();
        positions.forEach((name, position) -> {
            Close last = lastWhole.get(name);
            Stream<Holding> own = (last == null
                            ? structure.holdings()
                            : requireNonNull(last.whole()).holdings())
                    .stream().filter(holding -> holding.segment().equals(name));
            if (position.close() == null) {
                own.filter(holding -> last != null || !unusable.contains(name)).forEach(held::add);
            } else if (last == null) {
                own.limit(1).map(Holding::asGrossLosses).forEach(held::add);
            }
        });
        return held;
    }

    /**
     * What a whole close left, of the segments that open on it and those that have been withdrawn. Where later claims were
     * booked without a close, only what it put on top still stands.
     */
    private List<Entry> kept(
            Close last, Map<String, Position> positions, Map<String, Close> lastWhole, LocalDate date) {
        List<Entry> kept = new ArrayList<>();
        for (Entry entry : requireNonNull(last.whole()).closing().entries()) {
            String source = Names.source(entry.segment());
            Close own = lastWhole.get(source);
            boolean opensOnIt = own != null && own.id().equals(last.id());
            Position position = positions.get(entry.segment());
            boolean rebooked = entry.item().isOfClaims() && position != null && position.close() == null;
            if (opensOnIt
                    ? !rebooked
                    : !close.segmentNames().contains(source) && past.isWithdrawn(source, last.valuation())) {
                kept.add(last.valuation().equals(date) ? entry : entry.withoutFlows());
            }
        }
        return kept;
    }
}
