package dev.reservewatch.formats.reading.dating;

import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.stated.StatedAmount;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** One segment's amounts by role, cohort and month, each with the place that it came from. */
public final class DatedAmounts {
    /** An amount, and the statement that it came from. */
    public record Entry(BigDecimal amount, StatedAmount stated) {}

    /** Two amounts that follow each other in a row. */
    public record Step(Entry from, Entry to) {}

    private final Map<Role, SortedMap<Cohort, NavigableMap<Integer, Entry>>> roles = new EnumMap<>(Role.class);

    DatedAmounts(Map<Role, SortedMap<Cohort, NavigableMap<Integer, Entry>>> roles) {
        roles.forEach((role, rows) -> this.roles.put(role, unmodifiable(rows)));
    }

    private static SortedMap<Cohort, NavigableMap<Integer, Entry>> unmodifiable(
            SortedMap<Cohort, NavigableMap<Integer, Entry>> rows) {
        SortedMap<Cohort, NavigableMap<Integer, Entry>> copy = new TreeMap<>(rows);
        copy.replaceAll((cohort, row) -> Collections.unmodifiableNavigableMap(row));
        return Collections.unmodifiableSortedMap(copy);
    }

    /** The same amounts, but with each row of one role changed. */
    public DatedAmounts withRows(
            Role role, BiFunction<Cohort, NavigableMap<Integer, Entry>, NavigableMap<Integer, Entry>> change) {
        if (!roles.containsKey(role)) {
            return this;
        }
        SortedMap<Cohort, NavigableMap<Integer, Entry>> rows = new TreeMap<>(rows(role));
        rows.replaceAll(change);
        Map<Role, SortedMap<Cohort, NavigableMap<Integer, Entry>>> changed = new EnumMap<>(roles);
        changed.put(role, rows);
        return new DatedAmounts(changed);
    }

    public Set<Role> roles() {
        return Collections.unmodifiableSet(roles.keySet());
    }

    public SortedMap<Cohort, NavigableMap<Integer, Entry>> rows(Role role) {
        return roles.getOrDefault(role, Collections.emptySortedMap());
    }

    public Optional<BigDecimal> at(Role role, Cohort cohort, int month) {
        NavigableMap<Integer, Entry> row = roles.containsKey(role) ? rows(role).get(cohort) : null;
        return Optional.ofNullable(row == null ? null : row.get(month)).map(Entry::amount);
    }

    /** Each amount of a role with the one before it in its origin's row. */
    public Stream<Step> steps(Role role) {
        List<Step> steps = new ArrayList<>();
        rows(role).forEach((cohort, row) -> {
            Entry before = null;
            for (Entry entry : row.values()) {
                if (before != null && cohort instanceof Origin) {
                    steps.add(new Step(before, entry));
                }
                before = entry;
            }
        });
        return steps.stream();
    }

    public Optional<StatedAmount> first(Role role) {
        return rows(role).values().stream()
                .flatMap(row -> row.values().stream())
                .map(Entry::stated)
                .findFirst();
    }
}
