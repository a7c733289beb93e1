package dev.reservewatch.report.book;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.range.CombinedRange;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.TotalRange;
import dev.reservewatch.formats.writing.Percentiles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The range of a total of segments' selected unpaid.
 *
 * @param correlation between any two of them; absent if their assumptions differ on it
 * @param percentiles by column, such as {@code p99.5}
 * @param diversification by how much each is less than the sum of the segments' own
 * @param withoutRange segments that have none, and so count at their selection in every percentile
 */
public record RollupRange(
        Horizon horizon,
        @Nullable Double correlation,
        Map<String, @Nullable Double> percentiles,
        Map<String, Double> diversification,
        List<String> withoutRange) {

    /** Empty if no percentile is asked for, or no segment has a range. */
    static Optional<RollupRange> of(List<SegmentTotals.Member> members, RangeRequest request) {
        Percentiles wanted = request.percentiles();
        List<String> without = members.stream()
                .filter(member -> member.range() == null)
                .map(SegmentTotals.Member::segment)
                .toList();
        if (wanted.isEmpty() || without.size() == members.size()) {
            return Optional.empty();
        }
        CombinedRange range = new CombinedRange(
                members.stream()
                        .map(member -> member.range() == null
                                ? TotalRange.certain(requireNonNull(member.unpaid()))
                                : request.applyTo(member.range()))
                        .toList(),
                wanted.horizon());
        Map<String, Double> credits = new LinkedHashMap<>();
        for (int i = 0; i < wanted.levels().size(); i++) {
            double chance = wanted.chances().get(i);
            credits.put(wanted.columns().get(i), range.undiversified(chance) - range.at(chance));
        }
        List<Double> correlations = members.stream()
                .flatMap(member -> Stream.ofNullable(member.range()))
                .map(own -> request.applyTo(own).correlation())
                .distinct()
                .toList();
        return Optional.of(new RollupRange(
                wanted.horizon(),
                correlations.size() == 1 ? correlations.get(0) : null,
                wanted.of(range),
                credits,
                without));
    }

    /** Empty if there is nothing to say. */
    public String note() {
        return withoutRange.isEmpty()
                ? ""
                : "The range is too narrow, since some segments count at their selection alone. "
                        + Rollups.some(withoutRange, "with no range") + ".";
    }
}
