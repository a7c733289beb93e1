package dev.reservewatch.report.book;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a segment's figures are not for the earned part alone, as those of an earlier engine's run may not be.
 *
 * @param unearned its totals include months that had not passed
 * @param mixedMovement only one end of its movement does
 */
public record Coverage(boolean unearned, boolean mixedMovement) {
    public static final Coverage EARNED = new Coverage(false, false);

    /** For the segment's own row; empty if there is nothing to say. */
    public String note() {
        return joined(
                unearned ? "It includes months not yet earned." : "",
                mixedMovement ? "Only one end of its movement includes unearned months." : "");
    }

    /** For a total of segments; empty if there is nothing to say. */
    static String noteOnTotal(List<SegmentTotals.Member> members) {
        return joined(
                about(members, Coverage::unearned, count -> "It includes months not yet earned in " + count + "."),
                about(
                        members,
                        Coverage::mixedMovement,
                        count -> "Only one end of the movement includes unearned months in " + count + "."));
    }

    private static String about(
            List<SegmentTotals.Member> members, Predicate<Coverage> test, Function<String, String> sentence) {
        long count = members.stream()
                .map(SegmentTotals.Member::coverage)
                .filter(test)
                .count();
        return count == 0
                ? ""
                : sentence.apply(count + " of " + members.size() + (members.size() == 1 ? " segment" : " segments"));
    }

    private static String joined(String... sentences) {
        return Stream.of(sentences).filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }
}
