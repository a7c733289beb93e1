package dev.reservewatch.actuarial.claims;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.LargeClaim;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Builds a layer's triangles from one listing after another, in exact decimals. */
final class LayerTriangles {
    private final Cover cover;
    private final List<Cell> cells = new ArrayList<>();
    private final List<LargeClaim> large = new ArrayList<>();
    private final Set<Long> followed = new HashSet<>();

    LayerTriangles(Cover cover) {
        this.cover = cover;
    }

    void add(Listing listing, List<Cell> groundUp) {
        Map<Origin, List<Claim>> origins = listing.claims().stream().collect(groupingBy(Claim::origin));
        for (Cell whole : groundUp) {
            Origin origin = (Origin) whole.origin();
            List<Claim> claims = origins.getOrDefault(origin, List.of());
            double dataLimit = cover.dataLimit(origin);
            double least = Math.min(dataLimit, cover.terms(origin).attachment());
            List<Claim> relevant = claims.stream()
                    .filter(claim -> claim.reported().doubleValue() > least
                            || (claim.paid() != null && claim.paid().doubleValue() > least)
                            || followed.contains(claim.code()))
                    .toList();
            cells.add(new Cell(origin, listing.valuation(), amounts(origin, relevant, whole)));
            for (Claim claim : relevant) {
                // Once over the limit a claim is followed, so that its fall counts as much as another's rise.
                if (claim.reported().doubleValue() > least) {
                    followed.add(claim.code());
                }
                if (followed.contains(claim.code())) {
                    large.add(new LargeClaim(
                            claim.label(),
                            origin,
                            listing.valuation(),
                            claim.reported().doubleValue()));
                }
            }
        }
    }

    private Map<Measure, BigDecimal> amounts(Origin origin, List<Claim> claims, Cell groundUp) {
        LayerAssumptions.Terms terms = cover.terms(origin);
        LayerAssumptions.Terms atAnchor = cover.terms(cover.anchor());
        double level = cover.level(origin);
        BigDecimal total = groundUp.amount(Measure.REPORTED).orElseThrow();
        BigDecimal overAttachment = above(claims, Claim::reported, terms.attachment());
        BigDecimal overExhaustion = above(claims, Claim::reported, terms.exhaustion());
        Map<Measure, BigDecimal> amounts = new EnumMap<>(Measure.class);
        amounts.put(Measure.REPORTED, capped(overAttachment.subtract(overExhaustion), terms));
        if (groundUp.amounts().containsKey(Measure.PAID)) {
            Function<Claim, BigDecimal> paid = claim -> requireNonNull(claim.paid());
            amounts.put(
                    Measure.PAID,
                    capped(
                            above(claims, paid, terms.attachment()).subtract(above(claims, paid, terms.exhaustion())),
                            terms));
        }
        amounts.put(
                Measure.REPORTED_COUNT,
                BigDecimal.valueOf(over(claims, terms.attachment()).size()));
        amounts.put(Measure.GROUND_UP, total);
        amounts.put(Measure.LIMITED_TO_ATTACHMENT, total.subtract(overAttachment));
        amounts.put(Measure.LIMITED_TO_EXHAUSTION, total.subtract(overExhaustion));
        amounts.put(
                Measure.DETRENDED_LAYER,
                above(claims, Claim::reported, atAnchor.attachment() * level)
                        .subtract(above(claims, Claim::reported, atAnchor.exhaustion() * level)));
        amounts.put(Measure.LARGE_LOSSES, Listing.sum(over(claims, cover.dataLimit(origin)), Claim::reported));
        amounts.put(Measure.ABOVE_DATA_LIMIT, above(claims, Claim::reported, cover.dataLimit(origin)));
        amounts.put(
                Measure.LARGE_COUNT,
                BigDecimal.valueOf(over(claims, cover.countLimit(origin)).size()));
        return amounts;
    }

    private static List<Claim> over(List<Claim> claims, double limit) {
        return claims.stream()
                .filter(claim -> claim.reported().doubleValue() > limit)
                .toList();
    }

    private static BigDecimal above(List<Claim> claims, Function<Claim, BigDecimal> amount, double retention) {
        BigDecimal exact = BigDecimal.valueOf(retention).setScale(6, RoundingMode.HALF_EVEN);
        return Listing.sum(claims, claim -> amount.apply(claim).subtract(exact).max(BigDecimal.ZERO));
    }

    private static BigDecimal capped(BigDecimal losses, LayerAssumptions.Terms terms) {
        return terms.aggregateLimit() == null ? losses : losses.min(BigDecimal.valueOf(terms.aggregateLimit()));
    }

    void addVolume(Cell cell) {
        for (Measure measure : List.of(Measure.PREMIUM, Measure.EXPOSURE)) {
            cell.amount(measure)
                    .filter(amount -> cell.origin() instanceof Origin)
                    .ifPresent(amount -> cells.add(Cell.of(cell.origin(), cell.valuation(), measure, amount)));
        }
    }

    /** The claims are put in an order that depends on neither the file's nor their codes, but for exact ties. */
    Experience experience() {
        large.sort(Comparator.comparing(LargeClaim::valuation)
                .thenComparing(LargeClaim::origin)
                .thenComparingDouble(LargeClaim::reported)
                .thenComparing(LargeClaim::code));
        return Experience.of(cells).withClaims(large);
    }
}
