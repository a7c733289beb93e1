package dev.reservewatch.formats.reading.measures;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.OriginCalendar;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.dating.DatedAmounts;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.stated.Place;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns cumulative amounts into cells, working out the measures that the file gives only in parts. */
public final class CellMaker {
    private static final Set<Measure> MONEY =
            EnumSet.of(Measure.PAID, Measure.REPORTED, Measure.BOOKED, Measure.PREMIUM);

    private final Role incurred;
    private final Mapping mapping;
    private final ReadingLog log;

    private CellMaker(Role incurred, Mapping mapping, ReadingLog log) {
        this.incurred = incurred;
        this.mapping = mapping;
        this.log = log;
    }

    /** By segment. Each one's amounts are removed as its cells are made, so that a large file is not held twice. */
    public static SortedMap<String, List<Cell>> cells(
            SortedMap<String, DatedAmounts> amounts, Mapping mapping, ReadingLog log) {
        Evidence evidence = new Evidence(amounts.values());
        ReportedMeaning.checkIsMoney(evidence, mapping);
        CellMaker maker = new CellMaker(new IncurredMeaning(evidence, mapping, log).role(), mapping, log);
        SortedMap<String, List<Cell>> segments = new TreeMap<>();
        for (String name : List.copyOf(amounts.keySet())) {
            segments.put(name, maker.cellsOf(requireNonNull(amounts.remove(name))));
        }
        log.throwIfProblems();
        return segments;
    }

    private List<Cell> cellsOf(DatedAmounts segment) {
        SortedMap<Cohort, SortedMap<Integer, Map<Role, DatedAmounts.Entry>>> places = byCell(segment);
        Optional<Origin> first = places.keySet().stream()
                .filter(Origin.class::isInstance)
                .map(Origin.class::cast)
                .findFirst();
        List<Cell> cells = new ArrayList<>();
        Map<Integer, LocalDate> dates = new HashMap<>();
        places.forEach((cohort, row) -> {
            Place place = requireNonNull(row.get(row.firstKey()))
                    .values()
                    .iterator()
                    .next()
                    .stated()
                    .place();
            first.flatMap(origin -> OriginCalendar.conflict(origin, cohort))
                    .ifPresent(conflict -> log.problem(place.row(), place.originColumn(), conflict));
            row.forEach((month, entries) ->
                    cells.add(new Cell(cohort, dates.computeIfAbsent(month, Months::lastDay), measures(entries))));
        });
        cells.removeIf(cell -> cell.amounts().isEmpty());
        if (dates.size() > Limits.VALUATIONS || cells.size() > Limits.SEGMENT_CELLS) {
            throw new BadInputException("a segment has at most " + Limits.VALUATIONS + " valuations and "
                    + Limits.SEGMENT_CELLS + " cells");
        }
        return Collections.unmodifiableList(cells);
    }

    /** By cohort and month, with incurred under the role that it stands for. */
    private SortedMap<Cohort, SortedMap<Integer, Map<Role, DatedAmounts.Entry>>> byCell(DatedAmounts segment) {
        SortedMap<Cohort, SortedMap<Integer, Map<Role, DatedAmounts.Entry>>> places = new TreeMap<>(Cohort.ORDER);
        for (Role role : segment.roles()) {
            Role meant = role == Role.INCURRED ? incurred : role;
            segment.rows(role).forEach((cohort, row) -> {
                SortedMap<Integer, Map<Role, DatedAmounts.Entry>> cells =
                        places.computeIfAbsent(cohort, added -> new TreeMap<>());
                row.forEach((month, entry) -> cells.computeIfAbsent(month, added -> new EnumMap<>(Role.class))
                        .merge(meant, entry, this::sameAsIncurred));
            });
        }
        return places;
    }

    private DatedAmounts.Entry sameAsIncurred(DatedAmounts.Entry one, DatedAmounts.Entry other) {
        return agreed(other, one.amount(), "the other column of " + Labels.of(incurred));
    }

    private Map<Measure, BigDecimal> measures(Map<Role, DatedAmounts.Entry> entries) {
        derive(entries, Role.REPORTED, Role.PAID, Role.CASE);
        derive(entries, Role.BOOKED, Role.REPORTED, Role.IBNR);
        derive(entries, Role.REPORTED, Role.PAID, Role.CASE);
        derive(entries, Role.REPORTED_COUNT, Role.CLOSED_COUNT, Role.OPEN_COUNT);
        Map<Measure, BigDecimal> amounts = new EnumMap<>(Measure.class);
        entries.forEach((role, entry) -> {
            if (role != Role.CASE && role != Role.IBNR && role != Role.OPEN_COUNT) {
                Measure measure = Measure.valueOf(role.name());
                amounts.put(
                        measure,
                        mapping.scale() != null && MONEY.contains(measure)
                                ? entry.amount().multiply(mapping.scale())
                                : entry.amount());
            } else if (role != Role.OPEN_COUNT && entry.amount().signum() != 0 && !entries.containsKey(Role.REPORTED)) {
                log.problem(new Problem(
                        entry.stated().row(),
                        entry.stated().column(),
                        role == Role.CASE
                                ? "case reserves need the paid or reported losses of the same cell, in the same file"
                                : "IBNR needs the booked or reported losses of the same cell, in the same file",
                        List.of(entry.stated().leavingOut())));
            }
        });
        return amounts;
    }

    /** The whole is the part plus the rest. Given the rest and one of the others, this fills in the third. */
    private void derive(Map<Role, DatedAmounts.Entry> entries, Role whole, Role part, Role rest) {
        DatedAmounts.Entry difference = entries.get(rest);
        DatedAmounts.Entry sum = entries.get(whole);
        DatedAmounts.Entry known = entries.get(part);
        if (difference == null || (sum == null && known == null)) {
            return;
        }
        if (sum == null) {
            entries.put(
                    whole,
                    new DatedAmounts.Entry(
                            requireNonNull(known).amount().add(difference.amount()), difference.stated()));
            log.decision("Where it is not given, " + Labels.of(whole) + " is " + Labels.of(part) + " plus "
                    + Labels.of(rest) + ".");
        } else if (known == null) {
            entries.put(part, new DatedAmounts.Entry(sum.amount().subtract(difference.amount()), difference.stated()));
            log.decision("Where it is not given, " + Labels.of(part) + " is " + Labels.of(whole) + " less "
                    + Labels.of(rest) + ".");
        } else if (sum.amount()
                        .subtract(known.amount())
                        .subtract(difference.amount())
                        .abs()
                        .compareTo(BigDecimal.valueOf(2))
                > 0) {
            // Three figures that were each rounded can be out by up to 2.
            agreed(sum, known.amount().add(difference.amount()), Labels.of(part) + " plus " + Labels.of(rest));
        }
    }

    private DatedAmounts.Entry agreed(DatedAmounts.Entry entry, BigDecimal other, String what) {
        if (entry.amount().compareTo(other) != 0) {
            log.problem(
                    entry.stated().row(),
                    entry.stated().column(),
                    "it is " + entry.amount().toPlainString() + ", but " + what + " is " + other.toPlainString());
        }
        return entry;
    }
}
