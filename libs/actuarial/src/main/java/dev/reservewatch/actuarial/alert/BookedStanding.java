package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions;
import dev.reservewatch.actuarial.range.Adequacy;
import dev.reservewatch.actuarial.run.RunRanges;
import dev.reservewatch.actuarial.run.UnfinishedOrigin;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.Optional;

/** A segment's booked unpaid, against the range of its selected liability. */
public record BookedStanding(double booked, double selected, Adequacy adequacy, boolean isShort) {

    /** It needs a range, and a booked ultimate for every cohort. */
    public static Outcome<BookedStanding> of(Study study) {
        return bookedUnpaid(study)
                .flatMap(booked -> RunRanges.selected(study).map(range -> {
                    Adequacy adequacy = Adequacy.of(range.ofTotal().range(), booked);
                    return new BookedStanding(
                            booked,
                            range.total().unpaid(),
                            adequacy,
                            adequacy.adverseChance()
                                    > study.assumptions().range().warnAbove());
                }));
    }

    /** The total that can be set against the selected liability's range. */
    public static Outcome<Double> bookedUnpaid(Study study) {
        Snapshot snapshot = study.snapshot();
        if (!study.rules().earnedReserve() && UnfinishedOrigin.of(snapshot).isPresent()) {
            return Outcome.declined(
                    "The selection includes months that are not yet earned, and what is booked does not.");
        }
        return Outcome.all(
                        snapshot.cohorts(),
                        cohort -> snapshot.booked(cohort)
                                .flatMap(booked ->
                                        snapshot.losses(Basis.PAID, cohort).map(paid -> booked - paid.latest())))
                .map(Numbers::sum);
    }

    Optional<Finding> finding() {
        return !isShort
                ? Optional.empty()
                : Optional.of(new Finding(
                        AlertAssumptions.Rule.BOOKED_SHORT,
                        "",
                        adequacy.shortfall(),
                        "Booked unpaid of " + Finding.money(booked) + " has a "
                                + Numbers.rounded(100 * adequacy.adverseChance(), 0)
                                + "% chance of running off more than 10% adverse. The selection is "
                                + Finding.money(selected)
                                + ", and the expected shortfall " + Finding.money(adequacy.shortfall()) + "."));
    }
}
