package dev.reservewatch.formats.reading.dating;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.When;
import dev.reservewatch.formats.reading.stated.Place;
import dev.reservewatch.formats.reading.stated.StatedAmount;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Turns one table's ages into months.
 *
 * @param unit the months in one unit of age
 * @param offset the months to add, as where ages count from zero
 */
record AgeScale(double unit, double offset) {
    /** The amounts are one segment's in one table, and all have ages. */
    static AgeScale of(List<StatedAmount> amounts, SegmentCalendar calendar, Mapping mapping, ReadingLog log) {
        Place any = amounts.get(0).place();
        SortedMap<Origin, Double> latest = new TreeMap<>();
        double least = Double.MAX_VALUE;
        for (StatedAmount stated : amounts) {
            if (!(calendar.cohort(stated.place()) instanceof Origin origin)) {
                throw refusal(stated.place(), "a prior row has no age; give it in a table by valuation date");
            }
            // Zeros may only be padding below the diagonal.
            if (stated.amount().value().signum() != 0) {
                latest.merge(origin, count(stated.place()), Math::max);
            }
            least = Math.min(least, count(stated.place()));
        }
        List.of("ages", "firstAge").forEach(log::used);
        int grain = ((Origin) calendar.cohort(any)).months();
        double unit = unit(amounts, latest, grain, mapping);
        AgeScale scale = new AgeScale(unit, offset(amounts, latest, least, unit, grain, mapping));
        log.decision("Ages count " + (unit == 1 ? "months" : "periods of " + Numbers.rounded(unit, 0) + " months")
                + (scale.offset == 0
                        ? "."
                        : ", with " + Numbers.rounded(least, 0) + " standing for "
                                + Numbers.rounded(least * unit + scale.offset, 0) + " months."));
        if (any.frame().valuation() == null && mapping.afterValuation() == null) {
            scale.doubtSquare(latest, least, log);
        }
        return scale;
    }

    /** Where the youngest origin is as developed as the oldest, someone may have filled in the future. */
    private void doubtSquare(SortedMap<Origin, Double> latest, double least, ReadingLog log) {
        if (latest.size() > 2
                && Set.copyOf(latest.values()).size() == 1
                && (latest.values().iterator().next() - least) * unit
                        >= 2.0 * latest.lastKey().months()) {
            LocalDate diagonal = Months.lastDay(latest.lastKey().monthAtAge((int) (least * unit + offset)));
            log.doubt(
                    "Every origin has every age, so the cells after " + diagonal
                            + " may be projections. They are read as losses; the options valuation and afterValuation: skip leave them out.",
                    List.of(
                            new Choice(
                                    "Leave out what is after " + diagonal,
                                    Map.of("valuation", diagonal.toString(), "afterValuation", "skip")),
                            new Choice("They all happened", Map.of("afterValuation", "count"))));
        }
    }

    /** As stated; or else such that the origins' last cells lie on one diagonal. */
    private static double unit(
            List<StatedAmount> amounts, SortedMap<Origin, Double> latest, int grain, Mapping mapping) {
        Place any = amounts.get(0).place();
        if (mapping.ages() != null) {
            return mapping.ages().months;
        }
        int own = ((When.Age) requireNonNull(any.when())).unit();
        Optional<Double> shown = byDiagonal(latest);
        int named = own > 0 ? own : any.frame().ageUnit();
        if (own > 0 || (named > 0 && shown.isEmpty())) {
            return named;
        }
        double[] ages = amounts.stream()
                .mapToDouble(stated -> count(stated.place()))
                .distinct()
                .sorted()
                .toArray();
        boolean countsPeriods = ages[0] <= 1 && (ages.length == 1 || ages[1] - ages[0] == 1);
        if (shown.isEmpty()) {
            return byAges(ages, countsPeriods, grain, any);
        }
        // One pair of origins is no diagonal where others go against it, as when a book has stopped.
        if (countsPeriods
                && shown.get() != grain
                && latest.size() > 2
                && Collections.frequency(units(latest), shown.get()) < 2) {
            throw unknownUnit(any);
        }
        return shown.get();
    }

    private static double byAges(double[] ages, boolean countsPeriods, int grain, Place any) {
        if (countsPeriods && (grain == 1 || ages.length != 12)) {
            return grain;
        }
        if (ages.length > 1 ? (ages[1] - ages[0]) % 3 == 0 : ages[0] == grain) {
            return 1;
        }
        throw unknownUnit(any);
    }

    private static BadInputException unknownUnit(Place place) {
        return refusal(place, "the ages could count months or periods; give the option ages, such as months or years")
                .offering("ages", "years", "halves", "quarters", "months");
    }

    /** The unit that would put each pair of neighbours on one diagonal, where there is one. */
    private static List<Double> units(SortedMap<Origin, Double> latest) {
        List<Map.Entry<Origin, Double>> ends = List.copyOf(latest.entrySet());
        return IntStream.range(1, ends.size())
                .mapToObj(i -> (ends.get(i).getKey().firstMonth()
                                - ends.get(i - 1).getKey().firstMonth())
                        / (ends.get(i - 1).getValue() - ends.get(i).getValue()))
                .filter(Set.of(1.0, 3.0, 6.0, 12.0)::contains)
                .toList();
    }

    private static Optional<Double> byDiagonal(SortedMap<Origin, Double> latest) {
        List<Double> units = units(latest);
        return units.stream()
                .distinct()
                .filter(unit -> 2 * Collections.frequency(units, unit) > units.size())
                .findFirst();
    }

    private static double offset(
            List<StatedAmount> amounts,
            SortedMap<Origin, Double> latest,
            double least,
            double unit,
            int grain,
            Mapping mapping) {
        Place any = amounts.get(0).place();
        if (mapping.firstAge() != null) {
            return mapping.firstAge() - least * unit;
        }
        boolean fromZero = hasAmountAtZero(amounts) || (least == 0 && unit >= grain);
        LocalDate dated = mapping.afterValuation() == null ? any.frame().valuation() : null;
        if (dated != null && !latest.isEmpty()) {
            double offset = SegmentCalendar.monthEnd(dated, any)
                    - latest.entrySet().stream()
                            .mapToDouble(end -> end.getKey().firstMonth() - 1 + end.getValue() * unit)
                            .max()
                            .orElseThrow();
            if (fromZero ? offset > 0 && offset <= Math.max(grain, unit) : offset <= 0 && offset > -unit) {
                return offset;
            }
            throw offDiagonal(any, dated, offset < 0);
        }
        if (fromZero && unit < grain && smallestStep(amounts) * unit < grain) {
            throw refusal(
                            any,
                            "age 0 could be the end of the origin or of its first period; give the option firstAge, in months, or valuation")
                    .offering("firstAge", 1, 3, 6, 12);
        }
        return fromZero ? grain : 0;
    }

    private static BadInputException offDiagonal(Place place, LocalDate dated, boolean later) {
        String cause = "the last diagonal does not fall on " + dated
                + "; correct the date, or give the options ages and firstAge";
        return later
                ? refusal(place, cause + ", or afterValuation: skip if later cells are projections")
                        .offering("afterValuation", "skip")
                : refusal(place, cause);
    }

    private static boolean hasAmountAtZero(List<StatedAmount> amounts) {
        return amounts.stream()
                .anyMatch(stated ->
                        count(stated.place()) == 0 && stated.amount().value().signum() != 0);
    }

    private static double smallestStep(List<StatedAmount> amounts) {
        return amounts.stream()
                .mapToDouble(stated -> count(stated.place()))
                .filter(age -> age > 0)
                .min()
                .orElse(Double.MAX_VALUE);
    }

    int months(Place place) {
        double months = count(place) * unit + offset;
        if (months != Math.rint(months)) {
            throw refusal(place, "the age is not a whole number of months");
        }
        return (int) months;
    }

    private static double count(Place place) {
        return ((When.Age) requireNonNull(place.when())).count();
    }

    private static BadInputException refusal(Place place, String cause) {
        return new BadInputException(place.row(), place.whenColumn(), cause);
    }
}
