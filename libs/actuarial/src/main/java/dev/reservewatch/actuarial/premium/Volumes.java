package dev.reservewatch.actuarial.premium;

import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.OnLevelAssumptions;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The size of each origin, by premium or exposure, and the factors that bring it and its losses to today's level. */
public final class Volumes {
    /** One origin's factors to the latest rates, the latest law, and the newest origin's prices. */
    public record Level(
            Origin origin,

            @Figure(kind = FACTOR, label = "On-level factor")
            double rates,

            @Figure(kind = FACTOR, label = "Law factor") double law,
            @Figure(kind = FACTOR, label = "Trend factor") double trend) {
        /** Takes a loss ratio at today's level back to this origin's. */
        public double toOwnLevel() {
            return rates / (law * trend);
        }
    }

    private static final String STANDS_IN =
            "Exposure stands in for premium, so each loss ratio is a cost for each unit of it.";

    private final Snapshot snapshot;
    private final OnLevelAssumptions assumptions;
    private final boolean exposure;
    private final Premiums stated;

    public Volumes(Snapshot snapshot, Assumptions all, Premiums premiums) {
        this.snapshot = snapshot;
        this.assumptions = all.onLevel();
        this.exposure = switch (assumptions.volume()) {
            case EXPOSURE -> true;
            case PREMIUM -> false;
            case AUTO ->
                all.rules().exposureForPremium()
                        && premiums.origins().isEmpty()
                        && !snapshot.triangle(Measure.EXPOSURE).origins().isEmpty();
        };
        this.stated = exposure ? new Premiums(exposureAsPremium(snapshot), all.premiumBasis(), all.rules()) : premiums;
    }

    /** An unfinished origin's exposure may be to date or for its whole period, just as its premium may. */
    private static Snapshot exposureAsPremium(Snapshot snapshot) {
        List<Cell> cells = new ArrayList<>();
        for (Cell cell : snapshot.known().cells()) {
            Map<Measure, BigDecimal> amounts = new HashMap<>(cell.amounts());
            amounts.remove(Measure.PREMIUM);
            cell.amount(Measure.EXPOSURE).ifPresent(amount -> amounts.put(Measure.PREMIUM, amount));
            cells.add(new Cell(cell.origin(), cell.valuation(), amounts));
        }
        return Snapshot.of(Experience.of(cells), snapshot.valuation());
    }

    public boolean isExposure() {
        return exposure;
    }

    /** For messages. */
    public String name() {
        return exposure ? "exposure" : "premium";
    }

    /** For the origin's whole period, as earned. */
    public Outcome<Double> of(Origin origin) {
        return Outcome.of(stated.of(origin), this::whyAbsent);
    }

    public String whyAbsent() {
        return exposure ? "There is no exposure." : "There is no premium.";
    }

    public boolean hasAny() {
        return snapshot.origins().stream().anyMatch(origin -> stated.of(origin).isPresent());
    }

    /** Scaled so that every origin expects the same loss ratio on it. */
    public Outcome<Double> levelled(Origin origin) {
        return of(origin).map(volume -> volume * level(origin).toOwnLevel());
    }

    /** Whether origins are brought to one level before they are compared. */
    public boolean isRestated() {
        return exposure
                || !assumptions.rateChanges().isEmpty()
                || !assumptions.lawChanges().isEmpty()
                || assumptions.trend() != 0
                || assumptions.averageFrom() != null
                || assumptions.anchor() != null;
    }

    public Level level(Origin origin) {
        if (!isRestated()) {
            return new Level(origin, 1, 1, 1);
        }
        Origin newest = snapshot.origins().get(snapshot.origins().size() - 1);
        return new Level(
                origin,
                exposure
                        ? 1
                        : new Parallelogram(assumptions.rateChanges(), assumptions.term())
                                .factor(origin.firstMonth(), stated.lastMonthStated(origin)),
                new Parallelogram(assumptions.lawChanges(), 0).factor(origin.firstMonth(), origin.lastMonth()),
                StrictMath.pow(1 + assumptions.trend(), newest.yearsAfter(origin)));
    }

    /** For a working. Null unless origins are restated. */
    public @Nullable List<Level> levels() {
        return isRestated() ? snapshot.origins().stream().map(this::level).toList() : null;
    }

    /** On how one origin's volume was taken. */
    public List<Note> notes(Origin origin) {
        List<Note> notes = stated.notes(origin);
        return exposure
                ? notes.stream()
                        .map(note -> new Note(note.kind(), note.text().replace("The premium", "The exposure")))
                        .toList()
                : notes;
    }

    /** For every figure that rests on the volumes. */
    public List<Note> sharedNotes() {
        if (!exposure) {
            return List.of();
        }
        Note standsIn = assumptions.trend() == 0
                ? Note.guess(STANDS_IN + " That cost is taken not to grow: set onLevel.trend.")
                : Note.remark(STANDS_IN);
        return assumptions.rateChanges().isEmpty()
                ? List.of(standsIn)
                : List.of(standsIn, Note.remark("Changes of rates do not apply to exposure."));
    }
}
