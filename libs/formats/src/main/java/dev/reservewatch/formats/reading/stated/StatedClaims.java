package dev.reservewatch.formats.reading.stated;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Memory;
import dev.reservewatch.formats.reading.spelling.Dates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers a file's rows of claims by segment, and narrows the order of day and month in their dates. */
public final class StatedClaims {
    /** With the listing that is made of it. */
    private static final int CLAIM_BYTES = 900;

    private final Memory memory;
    private final SortedMap<String, List<StatedClaim>> segments = new TreeMap<>();
    private final Set<Dates.Order> orders;

    /** With the order that the user gives, if any. */
    public StatedClaims(Dates.@Nullable Order given, Memory memory) {
        this.memory = memory;
        this.orders = given == null ? EnumSet.allOf(Dates.Order.class) : EnumSet.of(given);
    }

    public void add(String segment, StatedClaim claim) {
        memory.take(CLAIM_BYTES);
        segments.computeIfAbsent(segment, added -> new ArrayList<>()).add(claim);
        orders.retainAll(claim.accident().keySet());
        if (!claim.date().isEmpty()) {
            orders.retainAll(claim.date().keySet());
        }
        if (orders.isEmpty()) {
            throw new BadInputException(
                    claim.row(),
                    null,
                    "its dates put the day and the month in another order than the rows above, or than the option dates says");
        }
    }

    public SortedMap<String, List<StatedClaim>> bySegment() {
        return Collections.unmodifiableSortedMap(segments);
    }

    /** Those under which every row can be read. */
    public Set<Dates.Order> orders() {
        return Collections.unmodifiableSet(orders);
    }
}
