package dev.reservewatch.formats.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.When;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One segment's amounts by role, cohort and month, each with the place that it came from. */
final class DatedAmounts {
    /** An amount and its place in the file. */
    record Entry(BigDecimal amount, FileScan.Fact fact) {}

    private final Map<Role, SortedMap<Cohort, NavigableMap<Integer, Entry>>> roles = new EnumMap<>(Role.class);
    private final FileScan scan;

    private DatedAmounts(FileScan scan) {
        this.scan = scan;
    }

    static DatedAmounts of(List<FileScan.Fact> facts, Amounts.Mark decimal, FileScan scan) {
        SegmentCalendar calendar = new SegmentCalendar(scan, facts);
        Map<FileScan.Frame, AgeScale> scales = new HashMap<>();
        facts.stream()
                .filter(fact -> fact.spot().when() instanceof When.Age)
                .collect(groupingBy(fact -> fact.spot().frame(), LinkedHashMap::new, Collectors.toList()))
                .forEach((frame, aged) -> scales.put(frame, AgeScale.of(aged, calendar, scan)));
        int[] months =
                facts.stream().mapToInt(fact -> month(fact, calendar, scales)).toArray();
        int last = IntStream.range(0, months.length)
                .filter(i -> facts.get(i).amount().value().signum() != 0)
                .map(i -> months[i])
                .max()
                .orElse(-1);
        DatedAmounts figures = new DatedAmounts(scan);
        List<FileScan.Fact> undated = new ArrayList<>();
        for (int i = 0; i < months.length; i++) {
            FileScan.Fact fact = facts.get(i);
            if (months[i] < 0) {
                undated.add(fact);
            } else {
                figures.place(fact, calendar.cohort(fact.spot()), months[i], last, decimal);
            }
        }
        figures.spread(undated, calendar, decimal);
        return figures;
    }

    /** Negative for an amount with no date. */
    private static int month(FileScan.Fact fact, SegmentCalendar calendar, Map<FileScan.Frame, AgeScale> scales) {
        FileScan.Spot spot = fact.spot();
        if (spot.when() instanceof When.Age) {
            return ((Origin) calendar.cohort(spot))
                    .monthAtAge(requireNonNull(scales.get(spot.frame())).months(spot));
        }
        if (spot.when() != null) {
            return calendar.month(spot.when(), spot);
        }
        return spot.frame().valuation() == null || fact.source().role().isVolume()
                ? -1
                : SegmentCalendar.monthEnd(spot.frame().valuation(), spot);
    }

    private void place(FileScan.Fact fact, Cohort cohort, int month, int last, Amounts.Mark decimal) {
        FileScan.Spot spot = fact.spot();
        boolean early = month < (cohort instanceof Origin origin ? origin.firstMonth() : cohort.lastMonth());
        boolean zero = fact.amount().value().signum() == 0;
        if (zero && (early || (spot.frame().wide() && last >= 0 && month > last))) {
            scan.log.decision("Zeros before an origin starts or after the last diagonal are padding, and are ignored.");
        } else if (month / 12 > Limits.LAST_YEAR || month - cohort.lastMonth() > Limits.AGE_MONTHS) {
            scan.log.problem(
                    spot.row(),
                    spot.frame().column(spot.column()),
                    "an age is at most " + Limits.AGE_MONTHS + " months, and a year at most " + Limits.LAST_YEAR);
        } else if (early) {
            scan.log.problem(
                    spot.row(),
                    spot.frame().column(spot.column()),
                    "valuation " + Months.lastDay(month) + " is too early for origin " + cohort);
        } else if (!(fact.amount().dash() && scan.mapping.dash() == Mapping.Dash.MISSING)) {
            series(fact.source().role(), cohort)
                    .merge(
                            month,
                            new Entry(fact.amount().under(decimal), fact),
                            (held, next) -> join(held, next, cohort, month));
        }
    }

    private Entry join(Entry held, Entry next, Cohort cohort, int month) {
        if (next.fact.source().sums()
                && held.fact.spot().row() == next.fact.spot().row()) {
            return new Entry(held.amount.add(next.amount), next.fact);
        }
        if (held.amount.compareTo(next.amount) != 0 || next.fact.source().sums()) {
            String sheet = held.fact.spot().frame().sheet();
            scan.log.problem(
                    next.fact.spot().row(),
                    next.fact.column(),
                    cohort + " at " + Months.lastDay(month) + " is " + next.amount.toPlainString() + " here and "
                            + held.amount.toPlainString() + " in row "
                            + held.fact.spot().row() + (sheet.isEmpty() ? "" : " of sheet " + Problem.quote(sheet))
                            + "; if they are different segments, say so in a mapping");
        }
        return held;
    }

    /** Premium with no date is stated wherever its origin is, or else at the first valuation that follows. */
    private void spread(List<FileScan.Fact> undated, SegmentCalendar calendar, Amounts.Mark decimal) {
        Map<Cohort, SortedSet<Integer>> dates = new HashMap<>();
        NavigableSet<Integer> all = new TreeSet<>();
        if (!undated.isEmpty()) {
            roles.values()
                    .forEach(rows ->
                            rows.forEach((cohort, row) -> dates.computeIfAbsent(cohort, added -> new TreeSet<>())
                                    .addAll(row.keySet())));
            dates.values().forEach(all::addAll);
        }
        for (FileScan.Fact fact : undated) {
            Cohort cohort = calendar.cohort(fact.spot());
            LocalDate titled = fact.spot().frame().valuation();
            Integer next = all.isEmpty() && titled != null
                    ? Integer.valueOf(SegmentCalendar.monthEnd(titled, fact.spot()))
                    : all.ceiling(cohort instanceof Origin origin ? origin.firstMonth() : cohort.lastMonth());
            if (!fact.source().role().isVolume() || (next == null && all.isEmpty())) {
                scan.log.problem(
                        fact.spot().row(),
                        fact.spot().frame().column(fact.spot().column()),
                        "there is no valuation date or age; add one, or give the option valuation");
                scan.log.throwIfProblems();
            } else if (next == null) {
                scan.log.warning("The " + Labels.of(fact.source().role()) + " of " + cohort
                        + " is ignored: that origin starts after the last valuation.");
            } else {
                dates.getOrDefault(cohort, new TreeSet<>(Set.of(next)))
                        .forEach(month -> place(fact, cohort, month, -1, decimal));
            }
        }
    }

    NavigableMap<Integer, Entry> series(Role role, Cohort cohort) {
        return roles.computeIfAbsent(role, added -> new TreeMap<>(Cohort.ORDER))
                .computeIfAbsent(cohort, added -> new TreeMap<>());
    }

    Set<Role> roles() {
        return roles.keySet();
    }

    SortedMap<Cohort, NavigableMap<Integer, Entry>> rows(Role role) {
        return roles.getOrDefault(role, Collections.emptySortedMap());
    }

    Optional<BigDecimal> at(Role role, Cohort cohort, int month) {
        NavigableMap<Integer, Entry> row = roles.containsKey(role) ? rows(role).get(cohort) : null;
        return Optional.ofNullable(row == null ? null : row.get(month)).map(Entry::amount);
    }

    /** Each amount of a role with the one before it in its origin's row. */
    Stream<List<Entry>> steps(Role role) {
        return rows(role).entrySet().stream()
                .filter(row -> row.getKey() instanceof Origin)
                .map(row -> List.copyOf(row.getValue().values()))
                .flatMap(row -> IntStream.range(1, row.size()).mapToObj(i -> row.subList(i - 1, i + 1)));
    }

    Optional<FileScan.Fact> first(Role role) {
        return rows(role).values().stream()
                .flatMap(row -> row.values().stream())
                .map(Entry::fact)
                .findFirst();
    }
}
