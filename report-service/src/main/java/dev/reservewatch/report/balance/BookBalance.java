package dev.reservewatch.report.balance;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Positions;
import dev.reservewatch.close.Presentation;
import dev.reservewatch.close.Structure;
import dev.reservewatch.close.Valuer;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.close.balance.BalanceTables;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.rates.ExchangeRates;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.runs.LoadedRun;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A balance of the book, with the segments that it lacks.
 *
 * @param stale those whose last valuation is earlier
 * @param missing those with no run by then or no answer, and those that cannot be counted without one of these
 */
public record BookBalance(Balance balance, String method, List<Absent> stale, List<Absent> missing) {
    /** A segment that is left out. */
    public record Absent(String segment, String reason) {}

    /**
     * From each segment's run at the valuation, or else the one nearest to it. A layer's run is looked up by its name.
     *
     * @param behind other runs that those take figures from, and which do not count themselves
     * @throws BadInputException if the segments have several currencies and none is asked for
     */
    public static Outcome<BookBalance> of(
            List<LoadedRun> book,
            List<LoadedRun> behind,
            Function<String, Optional<LoadedRun>> layers,
            CloseRequest request,
            ExchangeRates rates) {
        Map<String, LoadedRun> all = new TreeMap<>();
        book.forEach(run -> all.put(run.header().segment(), run));
        Structure planned = new Structure(all.entrySet().stream()
                .collect(toMap(Map.Entry::getKey, run -> run.getValue().study().assumptions())));
        Set<String> needed = planned.needed();
        for (LoadedRun run : behind) {
            all.put(run.header().segment(), run);
            needed.add(run.header().segment());
        }
        needed.stream()
                .filter(name -> !all.containsKey(name))
                .forEach(layer -> layers.apply(layer).ifPresent(run -> all.put(layer, run)));
        Map<String, RecordedRun> current = new TreeMap<>();
        all.forEach((name, run) -> {
            if (needed.contains(name) && run.header().valuation().equals(request.valuation())) {
                current.put(name, run.recorded());
            }
        });
        Positions positions = new Positions(current, request);
        Absences absent = new Absences(all, positions, request);
        Structure counted = new Structure(absent.without(planned, needed).stream()
                .collect(toMap(
                        name -> name,
                        name -> requireNonNull(all.get(name)).study().assumptions())));
        Outcome<Presentation> in = Presentation.of(counted.holdings(), request.currency(), rates);
        if (!in.isMade()) {
            throw new BadInputException(null, "currency", in.whyDeclined());
        }
        return Valuer.of(positions, counted, in.orThrow())
                .map(balance -> new BookBalance(balance, request.method(), absent.stale(), absent.missing()));
    }

    public Sheet absent() {
        Sheet.Builder sheet = Sheet.titled("Left out").text("segment", "status", "reason");
        stale.forEach(one -> sheet.row(one.segment, "stale", one.reason));
        missing.forEach(one -> sheet.row(one.segment, "missing", one.reason));
        return sheet.build();
    }

    public List<Sheet> tables() {
        return Stream.concat(BalanceTables.of(balance).stream(), Stream.of(absent()))
                .toList();
    }
}
