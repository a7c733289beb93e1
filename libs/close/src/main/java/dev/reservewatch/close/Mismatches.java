package dev.reservewatch.close;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.assumptions.ReinsuranceAssumptions;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.formats.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where views or treaties do not fit the triangles that they are set against. Each moves the ceded, so each is said. */
final class Mismatches {
    private Mismatches() {}

    static List<Balance.Remark> of(Structure structure, Positions positions) {
        List<Balance.Remark> remarks = new ArrayList<>();
        for (Structure.Group group : structure.groups()) {
            if (!group.gross().isEmpty()
                    && group.ceded().isEmpty()
                    && !group.net().isEmpty()) {
                lacking(group.net(), group.gross(), positions)
                        .ifPresent(origins -> remarks.add(new Balance.Remark(
                                group.net().get(0),
                                "It lacks " + origins + ", so all of that gross unpaid counts as ceded.")));
            }
            List<String> base = group.gross().isEmpty() ? group.net() : group.gross();
            if (group.hasViews() && !base.isEmpty()) {
                lacking(base, group.all(), positions)
                        .ifPresent(origins -> remarks.add(new Balance.Remark(
                                base.get(0), "It lacks " + origins + ", which another view of its class has.")));
            }
        }
        structure.holdings().stream()
                .flatMap(holding -> Stream.ofNullable(holding.cession()))
                .map(Holding.Cession::of)
                .distinct()
                .forEach(segment -> ofTreaties(positions.run(segment).study())
                        .forEach(text -> remarks.add(new Balance.Remark(segment, text))));
        return remarks;
    }

    /** The cohorts of the others that have something unpaid, and lie in none of these segments' own. */
    private static Optional<String> lacking(List<String> these, List<String> others, Positions positions) {
        List<Cohort> own = cohorts(these, positions).map(Position.Held::origin).toList();
        return listed(cohorts(others, positions)
                .filter(held -> held.unpaid().signum() != 0)
                .map(Position.Held::origin)
                .filter(cohort -> own.stream().noneMatch(one -> holds(one, cohort))));
    }

    private static Stream<Position.Held> cohorts(List<String> segments, Positions positions) {
        return segments.stream().flatMap(name -> positions.of(name).orThrow().cohorts().stream());
    }

    private static boolean holds(Cohort one, Cohort other) {
        return first(one) <= other.lastMonth() && first(other) <= one.lastMonth();
    }

    private static int first(Cohort cohort) {
        return cohort instanceof Origin origin ? origin.firstMonth() : Integer.MIN_VALUE;
    }

    private static List<String> ofTreaties(Study study) {
        ReinsuranceAssumptions terms = study.assumptions().reinsurance();
        List<String> found = new ArrayList<>();
        listed(study.snapshot().cohorts().stream().filter(terms::splits))
                .ifPresent(origins -> found.add("A treaty starts or ends inside " + origins
                        + ", and cedes none of it. Give that origin a share of its own."));
        for (String lower : terms.layers()) {
            for (String upper : terms.layers()
                    .subList(terms.layers().indexOf(lower) + 1, terms.layers().size())) {
                if (overlap(
                                study.assumptions().layers().get(lower),
                                study.assumptions().layers().get(upper))
                        && study.snapshot().cohorts().stream()
                                .anyMatch(cohort -> terms.placed(lower, cohort)
                                                .add(terms.placed(upper, cohort))
                                                .compareTo(BigDecimal.ONE)
                                        > 0)) {
                    found.add("The layers " + Problem.quote(lower) + " and " + Problem.quote(upper)
                            + " overlap, so their treaties cede some losses more than once.");
                }
            }
        }
        return found;
    }

    private static boolean overlap(@Nullable LayerAssumptions one, @Nullable LayerAssumptions other) {
        return one != null
                && other != null
                && one.attachment() < other.attachment() + other.limit()
                && other.attachment() < one.attachment() + one.limit();
    }

    private static Optional<String> listed(Stream<Cohort> cohorts) {
        return Optional.of(cohorts.map(Cohort::label).distinct().collect(joining(", ")))
                .filter(list -> !list.isEmpty());
    }
}
