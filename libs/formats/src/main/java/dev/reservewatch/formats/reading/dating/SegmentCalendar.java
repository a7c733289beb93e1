package dev.reservewatch.formats.reading.dating;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.When;
import dev.reservewatch.formats.reading.stated.Place;
import dev.reservewatch.formats.reading.stated.StatedAmount;
import dev.reservewatch.formats.reading.stated.StatedAmounts;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Settles what one segment's origins and dates mean. */
final class SegmentCalendar {
    private final Mapping mapping;
    private final ReadingLog log;
    private final List<StatedAmount> amounts;
    private final StatedAmounts file;
    private final Map<When, Cohort> cohorts = new HashMap<>();
    private final int yearEnd;
    private int spacing = -1;

    SegmentCalendar(List<StatedAmount> amounts, StatedAmounts file, Mapping mapping, ReadingLog log) {
        this.mapping = mapping;
        this.log = log;
        this.amounts = amounts;
        this.file = file;
        this.yearEnd = yearEnd();
    }

    /** A fiscal year ends in the month given, or else in the one month in which every valuation falls. */
    private int yearEnd() {
        Place fiscal = amounts.stream()
                .map(StatedAmount::place)
                .filter(place -> place.origin() instanceof When.Year year && year.fiscal())
                .findFirst()
                .orElse(null);
        if (mapping.yearEnd() != null || fiscal == null) {
            return requireNonNullElse(mapping.yearEnd(), 12);
        }
        Set<Integer> months = amounts.stream()
                .map(stated -> stated.place().when() instanceof When.Day day
                        ? day.date()
                        : stated.place().frame().valuation())
                .filter(Objects::nonNull)
                .map(LocalDate::getMonthValue)
                .collect(toSet());
        if (months.size() != 1) {
            throw refusal(fiscal, "the origins are fiscal years; give the option yearEnd, such as 6 for June")
                    .offering("yearEnd", 3, 6, 9, 12);
        }
        log.decision("Fiscal years end in month " + months.iterator().next() + ", as the valuations do.");
        return months.iterator().next();
    }

    Cohort cohort(Place place) {
        Cohort known = cohorts.get(place.origin());
        if (known == null) {
            known = place.origin() instanceof When.Prior prior ? prior(prior, place) : origin(place.origin(), place);
            cohorts.put(place.origin(), known);
            if (cohorts.size() > Limits.ORIGINS) {
                throw refusal(place, "a segment has at most " + Limits.ORIGINS + " origins");
            }
        }
        return known;
    }

    private Cohort prior(When.Prior prior, Place place) {
        if (prior.last() != null) {
            return new AllPrior(origin(prior.last(), place).lastMonth());
        }
        Set<Role> losses = EnumSet.of(Role.PAID, Role.REPORTED, Role.INCURRED, Role.CASE, Role.IBNR);
        boolean hasLosses = amounts.stream()
                .anyMatch(stated -> losses.contains(stated.source().role()));
        return amounts.stream()
                .filter(stated -> !(stated.place().origin() instanceof When.Prior)
                        && (losses.contains(stated.source().role())
                                || (!hasLosses && stated.place().frame().wide())))
                .map(stated -> (Origin) cohort(stated.place()))
                .min(Origin::compareTo)
                .map(AllPrior::before)
                .orElseThrow(
                        () -> refusal(
                                place,
                                "no other origin here has losses to show where prior ends; name its last year, as in \"2003 & prior\""));
    }

    private Origin origin(When when, Place place) {
        if (when instanceof When.Numbered numbered) {
            return counted(numbered, place);
        }
        if (when instanceof When.Year year) {
            log.used("yearEnd");
            return new Origin(year.year() * 12 + yearEnd - 12, 12);
        }
        if (when instanceof When.Span span) {
            int stated = mapping.grain() != null
                    ? mapping.grain().months
                    : place.frame().originMonths();
            if (span.period().months() > 1 || stated <= 1 || (mapping.grain() == null && spacing() == 1)) {
                return span.period();
            }
            // A month that stands for a longer period is its first, unless it ends a calendar one.
            int month = span.period().firstMonth();
            return new Origin(
                    (month + 1) % stated == 0 || (month + 1) % 12 == yearEnd % 12 ? month - stated + 1 : month, stated);
        }
        LocalDate date = ((When.Day) when).date();
        int grain = grain(place);
        if (date.getDayOfMonth() != 1 && date.getDayOfMonth() != date.lengthOfMonth()) {
            throw refusal(place, date + " is neither the first nor the last day of an origin period");
        }
        return new Origin(Months.of(date) - (date.getDayOfMonth() == 1 ? 0 : grain - 1), grain);
    }

    /** The highest number is the origin in which the valuation falls. */
    private Origin counted(When.Numbered origin, Place place) {
        LocalDate valuation = place.frame().valuation();
        if (valuation == null) {
            throw refusal(
                    place, "the origins are numbered; give the option valuation, the date of the latest diagonal");
        }
        int grain = mapping.grain() != null
                ? mapping.grain().months
                : place.frame().originMonths() > 0 ? place.frame().originMonths() : 12;
        int month = monthEnd(valuation, place);
        Origin latest = new Origin(month - Math.floorMod(month - yearEnd, grain), grain);
        int back = file.lastNumbered(place.frame()) - origin.number();
        if ((latest.firstMonth() - back * grain) / 12 < Limits.FIRST_YEAR) {
            throw refusal(place, "the origins would start before " + Limits.FIRST_YEAR + "; give the option grain");
        }
        log.used("yearEnd");
        log.decision("The origins are numbered. The last is taken as " + latest
                + "; the options valuation and grain change that.");
        return latest.plus(-back);
    }

    private int grain(Place place) {
        if (mapping.grain() != null) {
            return mapping.grain().months;
        }
        int spacing = spacing();
        int named = place.frame().originMonths();
        int grain = named > 0 && spacing % named == 0 ? named : spacing;
        if (grain == 0 || !Set.of(1, 3, 6, 12).contains(grain)) {
            throw refusal(place, "the dates do not show how long an origin lasts; give the option grain, such as years")
                    .offering("grain", "years", "halves", "quarters", "months");
        }
        log.decision("An origin that is written as a date lasts " + grain + " months.");
        return grain;
    }

    /** The largest number of months that divides every gap between origins; 0 for a single origin. */
    private int spacing() {
        if (spacing < 0) {
            int[] months = amounts.stream()
                    .map(stated -> stated.place().origin())
                    .distinct()
                    .mapToInt(when -> when instanceof When.Day day
                            ? Months.of(day.date().plusDays(1))
                            : when instanceof When.Span span ? span.period().firstMonth() : -1)
                    .filter(month -> month >= 0)
                    .toArray();
            spacing = Arrays.stream(months)
                    .map(month -> Math.abs(month - months[0]))
                    .reduce(
                            0,
                            (a, b) -> BigInteger.valueOf(a)
                                    .gcd(BigInteger.valueOf(b))
                                    .intValue());
        }
        return spacing;
    }

    /** The month of a valuation that is not an age. A bare period stands for its last day. */
    int month(When when, Place place) {
        if (when instanceof When.Year year) {
            log.used("yearEnd");
            return year.year() * 12 + yearEnd - 1;
        }
        if (when instanceof When.Span span) {
            return span.period().lastMonth();
        }
        return monthEnd(((When.Day) when).date(), place);
    }

    static int monthEnd(LocalDate date, Place place) {
        if (date.getDayOfMonth() != date.lengthOfMonth()) {
            throw new BadInputException(
                    place.row(), place.whenColumn(), "a valuation is the last day of a month, and " + date + " is not");
        }
        return Months.of(date);
    }

    private static BadInputException refusal(Place place, String cause) {
        return new BadInputException(place.row(), place.originColumn(), cause);
    }
}
