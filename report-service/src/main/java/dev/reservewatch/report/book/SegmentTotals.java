package dev.reservewatch.report.book;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Component;
import dev.reservewatch.actuarial.assumptions.View;
import dev.reservewatch.actuarial.range.TotalRange;
import dev.reservewatch.formats.Labels;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Each segment's total by one method, ready to be added up by tags.
 *
 * @param valuation that was asked for, or null for each group's latest
 */
public record SegmentTotals(List<Member> members, @Nullable LocalDate valuation) {
    private static final Set<String> PARTS = Stream.<Enum<?>>of(
                    View.CEDED, View.NET, Component.ALAE, Component.RECOVERIES)
            .map(Labels::of)
            .collect(toSet());

    /** Its valuation is null if it has no run by the date, and its figures if the method has none. */
    record Member(
            String segment,
            JsonNode tags,
            Money money,
            @Nullable LocalDate valuation,
            @Nullable Double ultimate,
            @Nullable Double unpaid,
            @Nullable Double ibnr,
            @Nullable Double movement,
            Coverage coverage,
            @Nullable Double booked,
            @Nullable TotalRange range) {
        Member carriedTo(LocalDate date) {
            return new Member(segment, tags, money, date, ultimate, unpaid, ibnr, movement, coverage, booked, range);
        }

        boolean isSum() {
            return tags.path(Assumptions.SUM).asText().equals(Assumptions.SUM_OF_OTHERS);
        }

        /** Empty for gross losses. */
        String part() {
            return Stream.of(Assumptions.VIEW, Assumptions.COMPONENT)
                    .map(label -> tags.path(label).asText())
                    .filter(PARTS::contains)
                    .collect(joining(" "));
        }
    }

    private record Group(Money money, String part, List<String> values) {
        static final Comparator<Group> ORDER = Comparator.<Group, String>comparing(
                        group -> requireNonNullElse(group.money.currency(), "\uffff"))
                .thenComparing(group -> group.money.units())
                .thenComparing(Group::part)
                .thenComparing(group -> String.join("\0", group.values));
    }

    /** A total for each currency, unit, view, component and combination of the tags' values. A sum is in its parts already. */
    public List<Rollups.Rollup> by(List<String> tags) {
        return by(tags, RangeRequest.NONE);
    }

    public List<Rollups.Rollup> by(List<String> tags, RangeRequest request) {
        return members.stream()
                .filter(member -> !member.isSum())
                .collect(groupingBy(member -> new Group(
                        member.money,
                        member.part(),
                        tags.stream()
                                .map(tag -> member.tags.path(tag).asText(""))
                                .toList())))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey(Group.ORDER))
                .map(group -> total(tags, group.getKey(), group.getValue(), request))
                .toList();
    }

    private Rollups.Rollup total(List<String> tags, Group group, List<Member> all, RangeRequest request) {
        LocalDate due = valuation != null
                ? valuation
                : all.stream()
                        .map(member -> requireNonNull(member.valuation))
                        .max(LocalDate::compareTo)
                        .orElseThrow();
        List<Member> counted = new ArrayList<>();
        List<String> stale = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (Member member : all) {
            if (member.valuation != null && member.valuation.isBefore(due)) {
                stale.add(member.segment);
            } else if (member.unpaid == null) {
                missing.add(member.segment);
            } else {
                counted.add(member);
            }
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < tags.size(); i++) {
            values.put(tags.get(i), group.values.get(i));
        }
        return new Rollups.Rollup(
                values,
                group.money.currency(),
                group.money.units(),
                due,
                counted.size(),
                sum(counted, Member::ultimate),
                sum(counted, Member::unpaid),
                counted.stream().allMatch(member -> member.ibnr != null) ? sum(counted, Member::ibnr) : null,
                sum(counted, Member::movement),
                stale,
                missing,
                Coverage.noteOnTotal(counted),
                RollupRange.of(counted, request).orElse(null),
                RollupAdequacy.of(counted, request).orElse(null),
                group.part.isEmpty() ? null : group.part);
    }

    /** Of those that have the figure; null if none has. */
    private static @Nullable Double sum(List<Member> members, Function<Member, @Nullable Double> figure) {
        return members.stream()
                .map(figure)
                .filter(Objects::nonNull)
                .reduce(Double::sum)
                .orElse(null);
    }
}
