package dev.reservewatch.report.book;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.formats.Names;
import dev.reservewatch.report.runs.RunStore;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;

/** When a segment's next diagonal becomes overdue. */
final class DueDates {
    private static final int USUAL_DAYS = 45;

    private DueDates() {}

    /** A history that was loaded over a year after its date is not being kept up, unless the assumptions say that it is. */
    static Optional<LocalDate> after(RunStore.Recent run) {
        RunComputed.Profile profile = run.summary().profile();
        String segment = run.key().segment();
        boolean live = LocalDate.ofInstant(run.acceptedAt(), ZoneOffset.UTC)
                .isBefore(run.key().valuation().plusYears(1));
        boolean watched = (live || profile.dueAfterDays() != null)
                && Names.source(segment).equals(segment)
                && Math.abs(requireNonNullElse(run.summary().unpaid(Selected.NAME), 0.0)) >= profile.minimum();
        return Optional.ofNullable(profile.nextValuation())
                .filter(next -> watched)
                .map(next -> next.plusDays(requireNonNullElse(profile.dueAfterDays(), USUAL_DAYS)));
    }
}
