package dev.reservewatch.actuarial.claims;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one claim moved between two listings. One that has changed its origin leaves the first and is new in the other.
 *
 * @param paid the change, unless a listing gives no paid losses
 * @param reported the change
 * @param reportedNow zero for one that is gone
 */
public record ClaimMovement(
        String claim,
        Origin origin,
        Kind kind,
        @Nullable BigDecimal paid,
        BigDecimal reported,
        BigDecimal reportedNow) {
    /** Which listings have it. */
    public enum Kind {
        NEW,
        CHANGED,
        GONE
    }

    private record Key(long code, Origin origin) {}

    /** Those that moved, by the larger of their two changes. */
    public static List<ClaimMovement> between(List<Claim> earlier, List<Claim> later) {
        boolean hasPaid = Stream.concat(earlier.stream(), later.stream()).allMatch(claim -> claim.paid() != null);
        Map<Key, Claim> before = new HashMap<>();
        earlier.forEach(claim -> before.put(new Key(claim.code(), claim.origin()), claim));
        List<ClaimMovement> movements = new ArrayList<>();
        for (Claim claim : later) {
            Claim old = before.remove(new Key(claim.code(), claim.origin()));
            movements.add(
                    old == null ? of(Kind.NEW, nil(claim), claim, hasPaid) : of(Kind.CHANGED, old, claim, hasPaid));
        }
        before.values().forEach(old -> movements.add(of(Kind.GONE, old, nil(old), hasPaid)));
        return movements.stream()
                .filter(movement -> movement.size().signum() > 0)
                .sorted(Comparator.comparing(ClaimMovement::size).reversed().thenComparing(ClaimMovement::claim))
                .toList();
    }

    private static Claim nil(Claim claim) {
        return new Claim(claim.code(), claim.origin(), BigDecimal.ZERO, BigDecimal.ZERO);
    }

    private static ClaimMovement of(Kind kind, Claim from, Claim to, boolean hasPaid) {
        return new ClaimMovement(
                to.label(),
                to.origin(),
                kind,
                hasPaid ? requireNonNull(to.paid()).subtract(from.paid()) : null,
                to.reported().subtract(from.reported()),
                to.reported());
    }

    private BigDecimal size() {
        return paid == null ? reported.abs() : reported.abs().max(paid.abs());
    }
}
