package dev.reservewatch.formats.reading.dating;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.dating.DatedAmounts.Entry;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.When;
import dev.reservewatch.formats.reading.stated.Place;
import dev.reservewatch.formats.reading.stated.StatedAmount;
import dev.reservewatch.formats.reading.stated.StatedFile;
import dev.reservewatch.formats.reading.stated.TableFrame;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives each of a segment's amounts its cohort and the month of its valuation. */
public final class Dating {
    private final StatedFile file;
    private final Mapping mapping;
    private final ReadingLog log;
    private final List<StatedAmount> amounts;
    private final SegmentCalendar calendar;
    private final Repeats repeats;
    private final Map<Role, SortedMap<Cohort, NavigableMap<Integer, Entry>>> roles = new EnumMap<>(Role.class);

    private Dating(List<StatedAmount> amounts, StatedFile file, Mapping mapping, ReadingLog log) {
        this.file = file;
        this.mapping = mapping;
        this.log = log;
        this.repeats = new Repeats(file.amounts(), mapping, log);
        this.amounts = repeats.withoutIncrementsOfOthers(amounts, file.decimal());
        this.calendar = new SegmentCalendar(this.amounts, file.amounts(), mapping, log);
    }

    /** By segment. It takes the file's amounts, and leaves it none. */
    public static SortedMap<String, DatedAmounts> of(StatedFile file, Mapping mapping, ReadingLog log) {
        SortedMap<String, DatedAmounts> segments = new TreeMap<>();
        file.amounts()
                .take()
                .forEach((segment, amounts) -> segments.put(segment, new Dating(amounts, file, mapping, log).dated()));
        log.throwIfProblems();
        return segments;
    }

    private DatedAmounts dated() {
        Map<TableFrame, AgeScale> scales = ageScales();
        Map<TableFrame, FirstDays> starts = firstDays();
        int[] months = amounts.stream()
                .mapToInt(stated -> month(stated, scales, starts))
                .toArray();
        int last = IntStream.range(0, months.length)
                .filter(i -> amounts.get(i).amount().value().signum() != 0)
                .map(i -> months[i])
                .max()
                .orElse(-1);
        List<StatedAmount> undated = new ArrayList<>();
        for (int i = 0; i < months.length; i++) {
            StatedAmount stated = amounts.get(i);
            if (months[i] < 0) {
                undated.add(stated);
            } else if (!isLeftForLater(stated, months[i])) {
                put(stated, calendar.cohort(stated.place()), months[i], last);
            }
        }
        spread(undated);
        return new DatedAmounts(roles);
    }

    private Map<TableFrame, AgeScale> ageScales() {
        Map<TableFrame, AgeScale> scales = new HashMap<>();
        amounts.stream()
                .filter(stated -> stated.place().when() instanceof When.Age)
                .collect(groupingBy(stated -> stated.place().frame(), LinkedHashMap::new, Collectors.toList()))
                .forEach((frame, aged) -> scales.put(frame, AgeScale.of(aged, calendar, mapping, log)));
        return scales;
    }

    private Map<TableFrame, FirstDays> firstDays() {
        Map<TableFrame, FirstDays> starts = new HashMap<>();
        amounts.stream()
                .map(StatedAmount::place)
                .filter(place -> place.when() != null && !(place.when() instanceof When.Age))
                .collect(groupingBy(Place::frame, LinkedHashMap::new, Collectors.toList()))
                .forEach((frame, places) ->
                        FirstDays.of(places, calendar, mapping, log).ifPresent(found -> starts.put(frame, found)));
        return starts;
    }

    /** Negative for an amount with no date. */
    private int month(StatedAmount stated, Map<TableFrame, AgeScale> scales, Map<TableFrame, FirstDays> starts) {
        Place place = stated.place();
        if (place.when() instanceof When.Age) {
            return ((Origin) calendar.cohort(place))
                    .monthAtAge(requireNonNull(scales.get(place.frame())).months(place));
        }
        if (place.when() != null) {
            FirstDays start = starts.get(place.frame());
            return start != null ? start.month(place) : calendar.month(place.when(), place);
        }
        return place.frame().valuation() == null || stated.source().role().isVolume()
                ? -1
                : SegmentCalendar.monthEnd(place.frame().valuation(), place);
    }

    private boolean isLeftForLater(StatedAmount stated, int month) {
        Place place = stated.place();
        LocalDate valuation = place.frame().valuation();
        if (valuation == null || month <= Months.of(valuation) || mapping.afterValuation() == Mapping.Use.COUNT) {
            return false;
        }
        if (mapping.afterValuation() == Mapping.Use.SKIP) {
            log.used("afterValuation");
            log.passed().add(place.frame().sheet(), "the cells after " + valuation, "the mapping leaves them out");
            return true;
        }
        if (stated.amount().value().signum() != 0
                && (place.when() instanceof When.Age || mapping.valuation() != null)) {
            log.problem(new Problem(
                    place.row(),
                    place.whenColumn(),
                    "it is valued after " + valuation + "; correct that date, or give the option afterValuation: skip",
                    Choice.ofOption("afterValuation", "skip")));
        } else if (stated.amount().value().signum() != 0) {
            log.doubt(
                    "A title gives the date " + valuation + ", and later cells are read too.",
                    Choice.ofOption("afterValuation", "skip", "count"));
        }
        return false;
    }

    private void put(StatedAmount stated, Cohort cohort, int month, int last) {
        Place place = stated.place();
        boolean early = month < (cohort instanceof Origin origin ? origin.firstMonth() : cohort.lastMonth());
        boolean zero = stated.amount().value().signum() == 0;
        if (zero && (early || (last >= 0 && month > last && file.amounts().mayBePadding(place)))) {
            log.decision("Zeros before an origin starts or after the last diagonal are padding, and are ignored.");
        } else if (month / 12 > Limits.LAST_YEAR || month - cohort.lastMonth() > Limits.AGE_MONTHS) {
            log.problem(
                    place.row(),
                    place.whenColumn(),
                    "an age is at most " + Limits.AGE_MONTHS + " months, and a year at most " + Limits.LAST_YEAR);
        } else if (early) {
            log.problem(
                    place.row(),
                    place.whenColumn(),
                    "valuation " + Months.lastDay(month) + " is too early for origin " + cohort);
        } else if (!(stated.amount().dash() && mapping.dash() == Mapping.Dash.MISSING)) {
            series(stated.source().role(), cohort)
                    .merge(
                            month,
                            new Entry(stated.amount().under(file.decimal()), stated),
                            (held, next) -> repeats.join(held, next, () -> cohort + " at " + Months.lastDay(month)));
        }
    }

    /** Premium with no date is stated wherever its origin is, or else at the first valuation that follows. */
    private void spread(List<StatedAmount> undated) {
        Map<Cohort, SortedSet<Integer>> dates = new HashMap<>();
        NavigableSet<Integer> all = new TreeSet<>();
        if (!undated.isEmpty()) {
            roles.values()
                    .forEach(rows ->
                            rows.forEach((cohort, row) -> dates.computeIfAbsent(cohort, added -> new TreeSet<>())
                                    .addAll(row.keySet())));
            dates.values().forEach(all::addAll);
        }
        for (StatedAmount stated : undated) {
            Cohort cohort = calendar.cohort(stated.place());
            LocalDate titled = stated.place().frame().valuation();
            Integer next = all.isEmpty() && titled != null
                    ? Integer.valueOf(SegmentCalendar.monthEnd(titled, stated.place()))
                    : all.ceiling(cohort instanceof Origin origin ? origin.firstMonth() : cohort.lastMonth());
            if (!stated.source().role().isVolume() || (next == null && all.isEmpty())) {
                log.problem(new Problem(
                        stated.row(),
                        stated.place().whenColumn(),
                        "there is no valuation date or age; add one, or give the option valuation",
                        all.isEmpty()
                                ? List.of()
                                : List.of(
                                        new Choice(
                                                "It is valued at " + Months.lastDay(all.last()),
                                                Map.of(
                                                        "valuation",
                                                        Months.lastDay(all.last())
                                                                .toString())),
                                        stated.place().frame().leavingOut())));
                log.throwIfProblems();
            } else if (next == null) {
                log.warning("The " + Labels.of(stated.source().role()) + " of " + cohort
                        + " is ignored: that origin starts after the last valuation.");
            } else {
                dates.getOrDefault(cohort, new TreeSet<>(Set.of(next)))
                        .forEach(month -> put(stated, cohort, month, -1));
            }
        }
    }

    private NavigableMap<Integer, Entry> series(Role role, Cohort cohort) {
        return roles.computeIfAbsent(role, added -> new TreeMap<>(Cohort.ORDER))
                .computeIfAbsent(cohort, added -> new TreeMap<>());
    }
}
