package dev.reservewatch.triangle.history;

import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.ClaimMovement;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The claims behind the movement between two revisions, as a table that adds up to it. */
public final class ClaimDrivers {
    private static final int NAMED = 20;

    private ClaimDrivers() {}

    /** With no earlier revision, every claim is new. It has no rows where claims were not submitted. */
    public static Sheet of(Optional<Triangles.Found> earlier, Triangles.Found later, Optional<Origin> origin) {
        Sheet.Builder sheet = Sheet.titled("Claims behind the movement")
                .text("claim", "origin", "status")
                .amounts("paid_change", "reported_change", "reported_now");
        Optional<List<Claim>> from = earlier.map(Triangles.Found::claims).orElse(Optional.of(List.of()));
        Optional<List<Claim>> to = later.claims();
        if (from.isEmpty() || to.isEmpty()) {
            return (from.equals(to) || earlier.isEmpty()
                            ? sheet
                            : sheet.note("Claims were listed at only one of the two valuations."))
                    .build();
        }
        List<ClaimMovement> moved = ClaimMovement.between(from.get(), to.get()).stream()
                .filter(claim -> origin.map(claim.origin()::equals).orElse(true))
                .toList();
        moved.stream()
                .limit(NAMED)
                .forEach(claim -> sheet.row(
                        claim.claim(),
                        claim.origin(),
                        claim.kind(),
                        claim.paid(),
                        claim.reported(),
                        claim.reportedNow()));
        if (moved.size() > NAMED) {
            sum(sheet, (moved.size() - NAMED) + " more", moved.subList(NAMED, moved.size()));
        }
        sum(sheet, Line.TOTAL, moved);
        return sheet.note(
                        "Ground-up amounts as listed, "
                                + earlier.map(found ->
                                                "since " + found.triangle().valuation())
                                        .orElse("at the first valuation")
                                + ". A code stands for a claim's confidential number: find it in your loss run by its origin and amount.")
                .build();
    }

    private static void sum(Sheet.Builder sheet, String name, List<ClaimMovement> claims) {
        sheet.row(
                name,
                null,
                null,
                claims.stream()
                        .map(ClaimMovement::paid)
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal::add)
                        .orElse(null),
                claims.stream().map(ClaimMovement::reported).reduce(BigDecimal.ZERO, BigDecimal::add),
                null);
    }
}
