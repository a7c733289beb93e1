package dev.reservewatch.formats.reading;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.reading.spelling.When;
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
    /** The facts are one segment's in one table, and all have ages. */
    static AgeScale of(List<FileScan.Fact> facts, SegmentCalendar calendar, FileScan scan) {
        FileScan.Spot any = facts.get(0).spot();
        SortedMap<Origin, Double> latest = new TreeMap<>();
        double least = Double.MAX_VALUE;
        for (FileScan.Fact fact : facts) {
            if (!(calendar.cohort(fact.spot()) instanceof Origin origin)) {
                throw refusal(fact.spot(), "a prior row has no age; give it in a table by valuation date");
            }
            // Zeros may only be padding below the diagonal.
            if (fact.amount().value().signum() != 0) {
                latest.merge(origin, count(fact.spot()), Math::max);
            }
            least = Math.min(least, count(fact.spot()));
        }
        int grain = ((Origin) calendar.cohort(any)).months();
        double unit = unit(facts, latest, grain, scan);
        AgeScale scale = new AgeScale(unit, offset(facts, latest, least, unit, grain, scan));
        scan.log.decision("Ages count " + (unit == 1 ? "months" : "periods of " + Numbers.rounded(unit, 0) + " months")
                + (scale.offset == 0
                        ? "."
                        : ", with " + Numbers.rounded(least, 0) + " standing for "
                                + Numbers.rounded(least * unit + scale.offset, 0) + " months."));
        return scale;
    }

    /** As stated; or else such that the origins' last cells lie on one diagonal. */
    private static double unit(List<FileScan.Fact> facts, SortedMap<Origin, Double> latest, int grain, FileScan scan) {
        FileScan.Spot any = facts.get(0).spot();
        if (scan.mapping.ages() != null) {
            return scan.mapping.ages().months;
        }
        int own = ((When.Age) requireNonNull(any.when())).unit();
        Optional<Double> shown = byDiagonal(latest);
        int stated = own > 0 ? own : any.frame().ageUnit();
        if (own > 0 || (stated > 0 && shown.isEmpty())) {
            return stated;
        }
        double[] ages = facts.stream()
                .mapToDouble(fact -> count(fact.spot()))
                .distinct()
                .sorted()
                .toArray();
        if (shown.isPresent()) {
            return shown.get();
        }
        if (ages[0] <= 1 && (ages.length == 1 || ages[1] - ages[0] == 1) && (grain == 1 || ages.length != 12)) {
            return grain;
        }
        if (ages.length > 1 ? (ages[1] - ages[0]) % 3 == 0 : ages[0] == grain) {
            return 1;
        }
        throw refusal(any, "the ages could count months or periods; give the option ages, such as months or years");
    }

    private static Optional<Double> byDiagonal(SortedMap<Origin, Double> latest) {
        List<Map.Entry<Origin, Double>> ends = List.copyOf(latest.entrySet());
        List<Double> units = IntStream.range(1, ends.size())
                .mapToObj(i -> (ends.get(i).getKey().firstMonth()
                                - ends.get(i - 1).getKey().firstMonth())
                        / (ends.get(i - 1).getValue() - ends.get(i).getValue()))
                .filter(Set.of(1.0, 3.0, 6.0, 12.0)::contains)
                .toList();
        return units.stream()
                .distinct()
                .filter(unit -> 2 * Collections.frequency(units, unit) > units.size())
                .findFirst();
    }

    private static double offset(
            List<FileScan.Fact> facts,
            SortedMap<Origin, Double> latest,
            double least,
            double unit,
            int grain,
            FileScan scan) {
        FileScan.Spot any = facts.get(0).spot();
        if (scan.mapping.firstAge() != null) {
            return scan.mapping.firstAge() - least * unit;
        }
        boolean fromZero = facts.stream()
                        .anyMatch(fact ->
                                count(fact.spot()) == 0 && fact.amount().value().signum() != 0)
                || (least == 0 && unit >= grain);
        LocalDate dated = any.frame().valuation();
        if (dated != null && !latest.isEmpty()) {
            double offset = SegmentCalendar.monthEnd(dated, any)
                    - latest.entrySet().stream()
                            .mapToDouble(end -> end.getKey().firstMonth() - 1 + end.getValue() * unit)
                            .max()
                            .orElseThrow();
            if (fromZero ? offset > 0 && offset <= Math.max(grain, unit) : offset <= 0 && offset > -unit) {
                return offset;
            }
            throw refusal(
                    any,
                    "the last diagonal does not fall on " + dated
                            + "; correct the date, or give the options ages and firstAge");
        }
        if (fromZero && unit < grain && smallestStep(facts) * unit < grain) {
            throw refusal(
                    any,
                    "age 0 could be the end of the origin or of its first period; give the option firstAge, in months, or valuation");
        }
        return fromZero ? grain : 0;
    }

    private static double smallestStep(List<FileScan.Fact> facts) {
        return facts.stream()
                .mapToDouble(fact -> count(fact.spot()))
                .filter(age -> age > 0)
                .min()
                .orElse(Double.MAX_VALUE);
    }

    int months(FileScan.Spot spot) {
        double months = count(spot) * unit + offset;
        if (months != Math.rint(months)) {
            throw refusal(spot, "the age is not a whole number of months");
        }
        return (int) months;
    }

    private static double count(FileScan.Spot spot) {
        return ((When.Age) requireNonNull(spot.when())).count();
    }

    private static BadInputException refusal(FileScan.Spot spot, String cause) {
        return new BadInputException(spot.row(), spot.frame().column(spot.column()), cause);
    }
}
