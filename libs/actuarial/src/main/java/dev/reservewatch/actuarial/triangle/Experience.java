package dev.reservewatch.actuarial.triangle;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** All that is known of one segment, as exact amounts: at most one cell for each cohort and date. */
public final class Experience {
    private final List<Cell> cells;

    private final List<LargeClaim> claims;
    private final LocalDate last;
    private final Map<Measure, Triangle> triangles = new ConcurrentHashMap<>();

    private Experience(List<Cell> ordered, List<LargeClaim> claims) {
        this.cells = Collections.unmodifiableList(ordered);
        this.claims = claims;
        LocalDate latest = LocalDate.MIN;
        for (Cell cell : ordered) {
            latest = cell.valuation().isAfter(latest) ? cell.valuation() : latest;
        }
        this.last = latest;
    }

    /** Where several cells state the same amount, the last stands. */
    public static Experience of(Collection<Cell> stated) {
        List<Cell> sorted = new ArrayList<>(stated);
        sorted.sort(Cell.ORDER);
        List<Cell> merged = new ArrayList<>(sorted.size());
        Set<Cohort> cohorts = new LinkedHashSet<>();
        for (Cell cell : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && Cell.ORDER.compare(merged.get(last), cell) == 0) {
                merged.set(last, merged.get(last).restatedBy(cell));
            } else if (!cell.amounts().isEmpty()) {
                merged.add(cell);
                cohorts.add(cell.origin());
            }
        }
        OriginCalendar.conflict(cohorts).ifPresent(conflict -> {
            throw new IllegalArgumentException(conflict);
        });
        return new Experience(merged, List.of());
    }

    /** The same cells, as those of a layer with these large claims. */
    public Experience withClaims(List<LargeClaim> large) {
        return new Experience(cells, List.copyOf(large));
    }

    /** None, unless this is a layer that was built from claim listings. */
    public List<LargeClaim> claims() {
        return claims;
    }

    /** In {@link Cell#ORDER}. */
    public List<Cell> cells() {
        return cells;
    }

    Triangle triangle(Measure measure) {
        Triangle made = triangles.get(measure);
        return made != null ? made : triangles.computeIfAbsent(measure, wanted -> Triangle.of(this, wanted));
    }

    /** The dates at which any losses were stated, and so at which there is a run. */
    public NavigableSet<LocalDate> valuations() {
        NavigableSet<LocalDate> dates = new TreeSet<>();
        for (Cell cell : cells) {
            if (cell.hasLosses()) {
                dates.add(cell.valuation());
            }
        }
        return dates;
    }

    /** The cells valued by that date, with only the prior row that is in force then. */
    public Experience asOf(LocalDate valuation) {
        if (claims.isEmpty()
                && !last.isAfter(valuation)
                && (cells.isEmpty() || cells.get(0).origin() instanceof Origin)) {
            return this;
        }
        Optional<AllPrior> inForce = priorRowAt(valuation);
        List<Cell> known = new ArrayList<>(cells.size());
        for (Cell cell : cells) {
            if (!cell.valuation().isAfter(valuation)
                    && (cell.origin() instanceof Origin || inForce.equals(Optional.of(cell.origin())))) {
                known.add(cell);
            }
        }
        List<LargeClaim> listed = claims.isEmpty()
                ? claims
                : claims.stream()
                        .filter(claim -> !claim.valuation().isAfter(valuation))
                        .toList();
        return known.size() == cells.size() && listed.size() == claims.size() ? this : new Experience(known, listed);
    }

    /**
     * The definition valued most recently. Each annual statement also gives its new row for past dates; there the
     * earlier cut-off stands, so that rolling the row forward restates nothing.
     */
    Optional<AllPrior> priorRowAt(LocalDate valuation) {
        AllPrior inForce = null;
        LocalDate latest = LocalDate.MIN;
        for (Cell cell : cells) {
            if (!(cell.origin() instanceof AllPrior row)) {
                break;
            }
            if (cell.hasLosses()
                    && cell.valuation().isAfter(latest)
                    && !cell.valuation().isAfter(valuation)) {
                inForce = row;
                latest = cell.valuation();
            }
        }
        return Optional.ofNullable(inForce);
    }
}
