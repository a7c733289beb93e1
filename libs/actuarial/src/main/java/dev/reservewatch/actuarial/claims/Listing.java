package dev.reservewatch.actuarial.claims;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every claim of a segment at one valuation. */
public record Listing(LocalDate valuation, List<Claim> claims) {
    public Listing {
        claims = List.copyOf(claims);
    }

    /** The ground-up diagonal. An origin between two that have claims is observed to have none. */
    public List<Cell> groundUp() {
        SortedMap<Origin, List<Claim>> origins =
                claims.stream().collect(groupingBy(Claim::origin, TreeMap::new, Collectors.toList()));
        boolean hasPaid = claims.stream().allMatch(claim -> claim.paid() != null);
        return origins.isEmpty()
                ? List.of()
                : Stream.iterate(
                                origins.firstKey(),
                                origin -> origin.compareTo(origins.lastKey()) <= 0,
                                origin -> origin.plus(1))
                        .map(origin -> {
                            List<Claim> own = origins.getOrDefault(origin, List.of());
                            Map<Measure, BigDecimal> amounts = new EnumMap<>(Map.of(
                                    Measure.REPORTED,
                                    sum(own, Claim::reported),
                                    Measure.REPORTED_COUNT,
                                    BigDecimal.valueOf(own.size())));
                            if (hasPaid) {
                                amounts.put(Measure.PAID, sum(own, claim -> requireNonNull(claim.paid())));
                                amounts.put(
                                        Measure.CLOSED_COUNT,
                                        BigDecimal.valueOf(own.stream()
                                                .filter(claim ->
                                                        claim.reported().compareTo(requireNonNull(claim.paid())) == 0)
                                                .count()));
                            }
                            return new Cell(origin, valuation, amounts);
                        })
                        .toList();
    }

    /** The claims of an earlier listing that this one lacks, largest first. */
    public List<Claim> vanishedSince(Listing earlier) {
        Set<Long> present = claims.stream().map(Claim::code).collect(toSet());
        return earlier.claims.stream()
                .filter(claim -> !present.contains(claim.code()))
                .sorted(Comparator.comparing(Claim::reported).reversed())
                .toList();
    }

    static BigDecimal sum(List<Claim> claims, Function<Claim, BigDecimal> amount) {
        return claims.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
