package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions;
import dev.reservewatch.actuarial.range.Adequacy;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.RunRanges;
import dev.reservewatch.actuarial.run.UnfinishedOrigin;
import dev.reservewatch.actuarial.selected.SelectedRange;
import dev.reservewatch.actuarial.study.EarnedPart;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.Optional;

/** A segment's booked unpaid, against the range of its selected liability. */
public record BookedStanding(double booked, double selected, Adequacy adequacy, boolean isShort) {

    private static final double MOST_PRUDENCE = 1.25;

    /** It needs a range, and a booked ultimate for every cohort. */
    public static Outcome<BookedStanding> of(Study study) {
        return bookedUnpaid(study)
                .flatMap(booked -> RunRanges.selected(study).flatMap(range -> of(study, booked, range)));
    }

    private static Outcome<BookedStanding> of(Study study, double booked, SelectedRange range) {
        if (booked == 0 && range.total().unpaid() == 0) {
            return Outcome.declined("Nothing is booked or selected as unpaid.");
        }
        Adequacy adequacy = Adequacy.of(range.ofTotal().range(), booked);
        return Outcome.of(new BookedStanding(
                booked,
                range.total().unpaid(),
                adequacy,
                adequacy.adverseChance() > study.assumptions().range().warnAbove()));
    }

    /** The total that can be set against the selected liability's range. */
    public static Outcome<Double> bookedUnpaid(Study study) {
        Snapshot snapshot = study.snapshot();
        if (!study.rules().earnedReserve() && UnfinishedOrigin.of(snapshot).isPresent()) {
            return Outcome.declined(
                    "The selection includes months that are not yet earned, and what is booked does not.");
        }
        if (isOfWholePeriod(study)) {
            return Outcome.declined(
                    "The newest origin seems to be booked for its whole period, and the range is of its earned part.");
        }
        return Outcome.all(
                        snapshot.cohorts(),
                        cohort -> snapshot.booked(cohort)
                                .flatMap(booked ->
                                        snapshot.losses(Basis.PAID, cohort).map(paid -> booked - paid.latest()))
                                .because(() -> "It is not known for " + cohort.label() + "."))
                .map(Numbers::sum);
    }

    /** Why a segment that has booked ultimates has no standing, if it has none. */
    public static Optional<String> whyNone(Study study) {
        Outcome<BookedStanding> standing = of(study);
        return standing.isMade()
                        || study.snapshot().triangle(Measure.BOOKED).origins().isEmpty()
                ? Optional.empty()
                : Optional.of("The booked reserve is not checked. " + standing.whyDeclined());
    }

    /** Nearer to the selection's whole period than to its earned part, and too far above that to be prudence. */
    private static boolean isOfWholePeriod(Study study) {
        Origin origin = UnfinishedOrigin.of(study.snapshot())
                .map(UnfinishedOrigin::origin)
                .orElse(null);
        if (origin == null) {
            return false;
        }
        double share = EarnedPart.share(study, origin);
        double least = Math.max((1 + share) / 2, MOST_PRUDENCE * share);
        return study.snapshot()
                .booked(origin)
                .flatMap(booked ->
                        study.ultimate(Methods.SELECTED, origin).map(whole -> whole > 0 && booked > least * whole))
                .optional()
                .orElse(false);
    }

    Optional<Finding> finding() {
        return !isShort
                ? Optional.empty()
                : Optional.of(new Finding(
                        AlertAssumptions.Rule.BOOKED_SHORT,
                        "",
                        adequacy.shortfall(),
                        "The chance that booked unpaid of " + Finding.money(booked)
                                + " runs off more than 10% adverse is "
                                + Numbers.rounded(100 * adequacy.adverseChance(), 0) + "%. The selection is "
                                + Finding.money(selected)
                                + ", and the expected shortfall " + Finding.money(adequacy.shortfall()) + "."));
    }
}
