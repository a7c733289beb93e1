package dev.reservewatch.actuarial.benchmark;

import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One of the segments that a benchmark is made from, as known at its last valuation by the benchmark's date.
 *
 * @param units what one unit of its amounts is worth, so that volumes can be compared
 */
public record Member(String name, Snapshot snapshot, int units) {

    /** Empty if it had no losses by that date. Nothing later is kept, so nothing later can reach the benchmark. */
    public static Optional<Member> of(String name, Experience experience, LocalDate asOf, int units) {
        return Optional.ofNullable(experience.valuations().floor(asOf))
                .map(valuation -> new Member(name, Snapshot.of(experience, valuation), units))
                .filter(member -> !member.snapshot.origins().isEmpty());
    }

    /** On the basis that has the more origins. */
    AgeGrid grid() {
        return AgeGrid.of(
                Stream.of(Basis.values())
                        .map(snapshot::triangle)
                        .max(Comparator.comparingInt(losses -> losses.origins().size()))
                        .orElseThrow(),
                null,
                null);
    }

    int originMonths() {
        return snapshot.origins().get(0).months();
    }
}
