package dev.reservewatch.report.book;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.range.Adequacy;
import dev.reservewatch.actuarial.range.CombinedRange;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.SmoothRange;
import dev.reservewatch.actuarial.range.TotalRange;
import java.util.List;
import java.util.Optional;

/**
 * Where the booked unpaid of a total of segments stands in its range. It covers those that have both.
 *
 * @param percentile the chance that it is enough, as a fraction
 * @param adverseChance that it runs off more than 10% adverse
 * @param low the range's 5th percentile, as {@code high} is its 95th
 */
public record RollupAdequacy(
        int segments,
        double selected,
        double low,
        double high,
        double booked,
        double percentile,
        double adverseChance,
        double expectedShortfall) {

    static Optional<RollupAdequacy> of(List<SegmentTotals.Member> members, RangeRequest request) {
        List<SegmentTotals.Member> covered = members.stream()
                .filter(member -> member.range() != null
                        && member.booked() != null
                        && !member.coverage().unearned())
                .toList();
        return covered.isEmpty()
                ? Optional.empty()
                : Optional.of(of(
                        covered.stream()
                                .map(member -> request.applyTo(requireNonNull(member.range())))
                                .toList(),
                        covered.stream()
                                .mapToDouble(member -> requireNonNull(member.booked()))
                                .sum()));
    }

    private static RollupAdequacy of(List<TotalRange> segments, double booked) {
        return of(
                segments.size(),
                segments.size() == 1 ? segments.get(0).range() : new CombinedRange(segments, Horizon.ULTIMATE),
                booked);
    }

    public static RollupAdequacy of(int segments, SmoothRange range, double booked) {
        Adequacy adequacy = Adequacy.of(range, booked);
        return new RollupAdequacy(
                segments,
                range.atScore(0),
                range.at(0.05),
                range.at(0.95),
                booked,
                adequacy.level(),
                adequacy.adverseChance(),
                adequacy.shortfall());
    }
}
