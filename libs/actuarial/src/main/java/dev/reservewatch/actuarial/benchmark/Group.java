package dev.reservewatch.actuarial.benchmark;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.triangle.Basis;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A benchmark, with the segments that it was made from.
 *
 * @param leftOut those with no link ratio at its ages
 */
public record Group(Benchmark benchmark, List<String> members, List<String> leftOut) {

    /** It reads the segments' data alone, so neither their assumptions nor their order bear on it. */
    public static Outcome<Group> of(Collection<Member> segments, @Nullable String name, @Nullable String source) {
        List<Member> all =
                segments.stream().sorted(Comparator.comparing(Member::name)).toList();
        Grain grain = Grain.of(all);
        List<Member> regrouped = all.stream()
                .flatMap(
                        member -> Member.of(
                                member.name(),
                                grain.regroup(member),
                                member.snapshot().valuation(),
                                member.units())
                                .stream())
                .toList();
        GroupPattern paid = new GroupPattern(regrouped, grain, Basis.PAID);
        GroupPattern reported = new GroupPattern(regrouped, grain, Basis.REPORTED);
        Set<String> used = Stream.concat(paid.members(), reported.members()).collect(toSet());
        if (used.isEmpty()) {
            return Outcome.declined(
                    "No segment has a link ratio that starts in its first year, so there is nothing to make a benchmark from.");
        }
        Map<Boolean, List<Member>> byUse =
                all.stream().collect(Collectors.partitioningBy(member -> used.contains(member.name())));
        List<Member> members = requireNonNull(byUse.get(true));
        Benchmark benchmark = new Benchmark(
                name,
                source,
                members.stream()
                        .map(member -> member.snapshot().valuation())
                        .max(LocalDate::compareTo)
                        .orElseThrow(),
                members.size(),
                grain.originMonths(),
                paid.make().orElse(null),
                reported.make().orElse(null));
        return Outcome.of(new Group(benchmark, names(members), names(requireNonNull(byUse.get(false)))));
    }

    private static List<String> names(List<Member> members) {
        return members.stream().map(Member::name).toList();
    }
}
