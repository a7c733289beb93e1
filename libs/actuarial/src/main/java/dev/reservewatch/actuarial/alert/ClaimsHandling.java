package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.counts.BerquistSherman;
import dev.reservewatch.actuarial.counts.Shift;
import dev.reservewatch.actuarial.study.EarnedPart;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A change in how claims are handled, with what Berquist and Sherman's method makes of it on the basis that it distorts. */
public record ClaimsHandling(Basis basis, Shift shift, Outcome<List<Row>> origins) {
    /** The earned part of one origin's ultimate, before and after the history is adjusted. */
    public record Row(Origin origin, double chainLadder, double adjusted) {
        public double difference() {
            return adjusted - chainLadder;
        }
    }

    /** The rate of settlement for paid losses, and the average case reserve for reported ones. Empty without counts. */
    public static Optional<ClaimsHandling> of(Study study, Basis basis) {
        return (basis == Basis.PAID ? Shift.inSettlement(study) : Shift.inCaseReserves(study))
                .map(shift -> new ClaimsHandling(
                        basis, shift, Outcome.all(study.snapshot().origins(), origin -> row(study, basis, origin))));
    }

    private static Outcome<Row> row(Study study, Basis basis, Origin origin) {
        return Stakes.chainLadder(study, basis, origin)
                .flatMap(plain -> study.ultimate(new BerquistSherman(basis), origin)
                        .map(adjusted -> new Row(
                                origin,
                                plain,
                                study.rules().earnedReserve()
                                        ? EarnedPart.of(study, basis, origin, adjusted)
                                        : adjusted)));
    }

    static List<Finding> findings(Study study) {
        return Stream.of(Basis.values())
                .flatMap(basis -> of(study, basis).stream())
                .filter(handling -> handling.shift.isBeyondChance(
                                study.assumptions().alerts().significance())
                        && handling.origins.isMade())
                .map(ClaimsHandling::finding)
                .toList();
    }

    private Finding finding() {
        double difference =
                origins.orThrow().stream().mapToDouble(Row::difference).sum();
        String size = Numbers.percent(Math.abs(shift.size()));
        boolean up = shift.size() > 0;
        String what = basis == Basis.PAID
                ? "Claims are closing " + size + (up ? " faster" : " more slowly") + " than earlier origins' did"
                : "Average case reserves stand " + size + (up ? " above" : " below")
                        + " earlier origins', after a trend of " + Numbers.percent(shift.trend()) + " a year";
        return new Finding(
                basis == Basis.PAID ? Rule.SETTLEMENT_SHIFT : Rule.CASE_RESERVE_SHIFT,
                "",
                Math.abs(difference),
                what + ", which is more than chance. Berquist-Sherman allows for that, and stands "
                        + Finding.money(Math.abs(difference)) + (difference > 0 ? " above" : " below") + " the "
                        + basis.label() + " chain ladder.");
    }
}
