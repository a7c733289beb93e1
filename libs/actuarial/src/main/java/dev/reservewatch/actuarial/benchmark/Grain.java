package dev.reservewatch.actuarial.benchmark;

import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.util.ArithmeticUtils;

/** The length of a benchmark's origins, and the ages at which it is measured. */
record Grain(int originMonths, AgeGrid grid) {

    /** The coarsest among the segments, since a finer one can be added up and a coarser one cannot be split. */
    static Grain of(List<Member> members) {
        int step = members.stream().mapToInt(member -> member.grid().step()).reduce(1, Grain::commonLength);
        int months = members.stream().mapToInt(Member::originMonths).reduce(step, Grain::commonLength);
        // No origin lasts two or four months.
        int originMonths = months == 1 ? 1 : commonLength(months, 3);
        Map<Integer, Long> firstAges = members.stream()
                .filter(member ->
                        member.originMonths() == originMonths && member.grid().step() == step)
                .collect(groupingBy(member -> member.grid().firstAge(), TreeMap::new, Collectors.counting()));
        int firstAge = firstAges.isEmpty()
                ? step
                : Collections.max(firstAges.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
        return new Grain(originMonths, new AgeGrid(step, step, firstAge));
    }

    private static int commonLength(int one, int other) {
        return ArithmeticUtils.lcm(one, other);
    }

    /** The segment with its origins added up to this length. A sum is stated only where all its begun parts are. */
    Experience regroup(Member member) {
        Snapshot snapshot = member.snapshot();
        if (member.originMonths() == originMonths) {
            return snapshot.known();
        }
        // The new origins are placed so that the latest valuation falls on one of the ages.
        int start = snapshot.month() + 1 - grid.firstAge();
        start -= Math.floorMod(start - snapshot.origins().get(0).firstMonth(), member.originMonths());
        List<Cell> cells = new ArrayList<>();
        for (; start >= snapshot.origins().get(0).firstMonth(); start -= originMonths) {
            Origin whole = new Origin(start, originMonths);
            for (LocalDate valuation : snapshot.valuations().tailSet(Months.lastDay(start), true)) {
                for (Measure measure : List.of(Measure.PAID, Measure.REPORTED, Measure.BOOKED, Measure.PREMIUM)) {
                    sum(
                                    snapshot.triangle(measure),
                                    whole,
                                    member.originMonths(),
                                    Months.of(valuation),
                                    measure == Measure.PREMIUM)
                            .ifPresent(amount ->
                                    cells.add(Cell.of(whole, valuation, measure, BigDecimal.valueOf(amount))));
                }
            }
        }
        return Experience.of(cells);
    }

    private static OptionalDouble sum(Triangle triangle, Origin whole, int partMonths, int month, boolean statedOnce) {
        double sum = 0;
        for (int first = whole.firstMonth(); first <= Math.min(month, whole.lastMonth()); first += partMonths) {
            sum += triangle.find(new Origin(first, partMonths))
                    .map(row ->
                            row.at(month).orElse(statedOnce && row.latestMonth() < month ? row.latest() : Double.NaN))
                    .orElse(Double.NaN);
        }
        return Numbers.finite(sum);
    }
}
