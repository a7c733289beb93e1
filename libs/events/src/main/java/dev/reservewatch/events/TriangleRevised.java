package dev.reservewatch.events;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.LargeClaim;
import dev.reservewatch.actuarial.triangle.Restatement;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.runs.RunInput;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A segment as known at one valuation, with all that a run needs.
 *
 * @param revision from 1, for this valuation
 * @param dataRevision how many submissions the segment had taken in
 * @param cells none if every loss at this valuation has been withdrawn
 * @param claims of a layer
 * @param restated the amounts on this diagonal that differ from those first stated
 * @param assumptions those in force, lowest layer first
 */
public record TriangleRevised(
        String segment,
        LocalDate valuation,
        int revision,
        int dataRevision,
        Cause cause,
        List<Cell> cells,
        List<LargeClaim> claims,
        List<Restatement> restated,
        List<AssumptionVersion> assumptions)
        implements Event {

    public TriangleRevised {
        cells = List.copyOf(cells);
        claims = List.copyOf(claims);
        restated = List.copyOf(restated);
        assumptions = List.copyOf(assumptions);
    }

    @Override
    public Optional<UUID> causedBy() {
        return Optional.of(cause.submission());
    }

    @Override
    public String subject() {
        return segment;
    }

    public RunInput input() {
        return new RunInput(segment, valuation, cells, claims, assumptions);
    }
}
