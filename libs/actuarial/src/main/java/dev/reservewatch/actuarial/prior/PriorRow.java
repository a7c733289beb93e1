package dev.reservewatch.actuarial.prior;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.PriorRowAssumptions;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.premium.Premiums;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.Optional;
import java.util.stream.IntStream;

/** A segment's prior row on one basis, with all that is needed to back-cast it under any pattern. */
public record PriorRow(
        AllPrior cohort,
        Series losses,
        Snapshot snapshot,
        Basis basis,
        Premiums premiums,
        PriorRowAssumptions assumptions,
        Rules rules) {

    /** Case reserves stand still if they move by less than this share of the reported losses' movement. */
    private static final double STILL = 0.01;

    public static Outcome<PriorRow> of(
            Snapshot snapshot, Basis basis, Premiums premiums, PriorRowAssumptions assumptions, Rules rules) {
        Optional<AllPrior> cohort = snapshot.prior();
        Optional<Series> losses = cohort.flatMap(snapshot.triangle(basis)::find);
        return losses.isEmpty()
                ? Outcome.declined("There is no prior row with " + basis.label() + " losses.")
                : Outcome.of(new PriorRow(cohort.get(), losses.get(), snapshot, basis, premiums, assumptions, rules));
    }

    /** Reported less paid, if the row has both at its latest valuation. */
    public Optional<Series> caseReserves() {
        if (snapshot.viewed() != Measure.REPORTED) {
            return Optional.empty();
        }
        return snapshot.triangle(Basis.REPORTED)
                .minus(snapshot.triangle(Basis.PAID))
                .find(cohort)
                .filter(held -> held.latestMonth() == losses.latestMonth());
    }

    /** Whether these are reported losses that move only because payments are not taken off the case reserves. */
    public boolean onlyEchoesPayments() {
        Series held = basis == Basis.REPORTED ? caseReserves().orElse(null) : null;
        if (held == null || held.latest() <= 0) {
            return false;
        }
        int from = held.latestMonth() - 24;
        double reported = losses.latest() - losses.at(from).orElse(Double.NaN);
        return Math.abs(held.latest() - held.at(from).orElse(Double.NaN)) < STILL * reported;
    }

    /** Whether it has moved, over enough years to show a tail. */
    public static boolean showsTail(Series row) {
        return row.latestMonth() - row.month(0) >= 36
                && IntStream.range(0, row.size()).anyMatch(i -> row.amount(i) != row.latest());
    }

    /** The weight that the assumptions give a movement, over that which it would have had. */
    public double emphasis(int month) {
        return weight(month) / usualWeight(month);
    }

    public Outcome<BackCast> backCast(DevelopmentPattern pattern) {
        return backCast(pattern, RowReserve.BACK_CAST);
    }

    public Outcome<BackCast> backCast(DevelopmentPattern pattern, RowReserve reserve) {
        EarlierOrigins earlier = new EarlierOrigins(this, pattern);
        return earlier.estimate().map(origins -> new BackCast(this, pattern, origins, earlier.notes(), reserve));
    }

    double weight(int month) {
        return assumptions.weights().getOrDefault(Months.lastDay(month), usualWeight(month));
    }

    /** The paper's weights by year, 0.25, 0.5, 1, 2, 3 and so on: later movements say more about the tail. */
    private double usualWeight(int month) {
        int year = (month - losses.month(0) + 11) / 12;
        return year <= 2 ? 0.25 * year : year - 2;
    }
}
