package dev.reservewatch.formats.reading.dating;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.When;
import dev.reservewatch.formats.reading.stated.Place;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds whether one table names each valuation by the first day or month of its period.
 *
 * @param shift the months from the one that is named to the one that is valued
 */
record FirstDays(int shift) {
    private static final Set<Integer> PERIODS = Set.of(1, 3, 6, 12);

    /** The places are one segment's in one table, and none has an age. */
    static Optional<FirstDays> of(List<Place> places, SegmentCalendar calendar, Mapping mapping, ReadingLog log) {
        boolean days = places.stream().allMatch(FirstDays::isFirstDay);
        boolean months = places.stream().allMatch(FirstDays::isMonth);
        Place any = places.stream()
                .filter(place -> calendar.cohort(place) instanceof Origin)
                .findFirst()
                .orElse(null);
        if (any == null || !(days || months)) {
            return Optional.empty();
        }
        Origin origin = (Origin) calendar.cohort(any);
        int step = places.stream()
                .map(place -> BigInteger.valueOf(named(place) - origin.firstMonth()))
                .reduce(BigInteger.valueOf(origin.months()), BigInteger::gcd)
                .intValue();
        boolean atStart = places.stream()
                .anyMatch(place -> calendar.cohort(place) instanceof Origin own && own.firstMonth() == named(place));
        if (months && !monthsNamePeriods(any, step, atStart)) {
            return Optional.empty();
        }
        log.used("firstDay");
        if (mapping.firstDay() == Mapping.FirstDay.FOLLOWS) {
            return Optional.of(new FirstDays(-1));
        }
        if ((mapping.firstDay() == null && days && !atStart) || !PERIODS.contains(step)) {
            throw new BadInputException(
                            any.row(),
                            any.whenColumn(),
                            "a valuation on the first of a month could start its period or follow it; give the option firstDay: starts or follows")
                    .offering("firstDay", "starts", "follows");
        }
        log.decision("Each valuation is named by the start of its period of " + step
                + (step == 1 ? " month" : " months") + ", and stands for its end.");
        return Optional.of(new FirstDays(step - 1));
    }

    private static boolean isFirstDay(Place place) {
        return place.when() instanceof When.Day day && day.date().getDayOfMonth() == 1;
    }

    private static boolean isMonth(Place place) {
        return place.when() instanceof When.Span span && span.period().months() == 1;
    }

    /** A month is itself, unless the heading or the origins show that months stand for longer periods here. */
    private static boolean monthsNamePeriods(Place any, int step, boolean atStart) {
        int named = any.frame().ageUnit();
        return step > 1 && (named == step || (atStart && (named > 1 || !(any.origin() instanceof When.Year))));
    }

    int month(Place place) {
        return named(place) + shift;
    }

    private static int named(Place place) {
        return place.when() instanceof When.Day day
                ? Months.of(day.date())
                : ((When.Span) requireNonNull(place.when())).period().firstMonth();
    }
}
