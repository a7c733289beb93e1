package dev.reservewatch.actuarial.liability;

import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Adds segments cell by cell. The sum has a valuation only once every part that had begun by then has it. */
public final class SumOfSegments {
    /** These are often stated once, and hold until they are stated again. */
    private static final Set<Measure> STANDING = EnumSet.of(Measure.PREMIUM, Measure.EXPOSURE);

    private SumOfSegments() {}

    /** None while a part has no losses at all. The parts keep one calendar. */
    public static List<Cell> of(List<Experience> parts) {
        List<NavigableSet<LocalDate>> valuations =
                parts.stream().map(Experience::valuations).toList();
        if (valuations.stream().anyMatch(Set::isEmpty)) {
            return List.of();
        }
        List<Cell> cells = new ArrayList<>();
        for (LocalDate date :
                valuations.stream().flatMap(Set::stream).distinct().sorted().toList()) {
            if (IntStream.range(0, parts.size())
                    .allMatch(i -> valuations.get(i).contains(date) || !hasBegun(parts.get(i), date))) {
                cells.addAll(diagonal(
                        parts.stream().map(part -> Snapshot.of(part, date)).toList(), date));
            }
        }
        return Experience.of(cells).cells();
    }

    private static boolean hasBegun(Experience part, LocalDate date) {
        return !(part.cells().get(0).origin() instanceof Origin oldest) || oldest.firstMonth() <= Months.of(date);
    }

    /** Its prior row is the widest of the parts', and takes in whatever the others have before that. */
    private static List<Cell> diagonal(List<Snapshot> parts, LocalDate date) {
        Optional<AllPrior> prior =
                parts.stream().flatMap(part -> part.prior().stream()).max(Cohort.ORDER);
        SortedMap<Cohort, Map<Measure, BigDecimal>> sums = new TreeMap<>(Cohort.ORDER);
        for (Snapshot part : parts) {
            amounts(part)
                    .forEach((cohort, amounts) -> sums.merge(
                            prior.isPresent()
                                            && cohort.lastMonth() <= prior.get().lastMonth()
                                    ? prior.get()
                                    : cohort,
                            amounts,
                            SumOfSegments::added));
        }
        return sums.entrySet().stream()
                .map(sum -> new Cell(sum.getKey(), date, sum.getValue()))
                .filter(Cell::hasLosses)
                .toList();
    }

    private static Map<Cohort, Map<Measure, BigDecimal>> amounts(Snapshot part) {
        Map<Cohort, Map<Measure, BigDecimal>> amounts = new LinkedHashMap<>();
        part.cohorts().forEach(cohort -> amounts.put(cohort, new EnumMap<>(Measure.class)));
        for (Cell cell : part.known().cells()) {
            Map<Measure, BigDecimal> own = amounts.get(cell.origin());
            cell.amounts().forEach((measure, amount) -> {
                if (own != null
                        && (STANDING.contains(measure) || cell.valuation().equals(part.valuation()))) {
                    own.put(measure, amount);
                }
            });
        }
        return amounts;
    }

    /** Missing is not zero, so a measure that one lacks is unknown in the sum. */
    private static Map<Measure, BigDecimal> added(Map<Measure, BigDecimal> one, Map<Measure, BigDecimal> other) {
        Map<Measure, BigDecimal> sum = new EnumMap<>(Measure.class);
        one.forEach((measure, amount) ->
                Optional.ofNullable(other.get(measure)).ifPresent(more -> sum.put(measure, amount.add(more))));
        return sum;
    }
}
