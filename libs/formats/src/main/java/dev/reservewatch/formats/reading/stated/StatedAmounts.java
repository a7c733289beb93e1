package dev.reservewatch.formats.reading.stated;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Memory;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.When;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers a file's amounts by segment. None is a cell until the whole file has been seen. */
public final class StatedAmounts {
    /** As measured, up to the making of the cells. */
    private static final int AMOUNT_BYTES = 170;

    private static final int PLACE_BYTES = 250;

    private SortedMap<String, List<StatedAmount>> segments = new TreeMap<>();
    private final Set<TableFrame> crossed = new HashSet<>();
    private final Map<TableFrame, Set<When>> reached = new HashMap<>();
    private final Map<TableFrame, Integer> lastNumbered = new HashMap<>();
    private final Map<TableFrame, Unread> unread = new HashMap<>();
    private final Memory memory;
    private long count;
    private @Nullable Place last;

    public StatedAmounts(Memory memory) {
        this.memory = memory;
    }

    /** A null amount is a cell with no figure, which the text may mark. */
    public void add(String segment, Place place, AmountSource source, Amounts.@Nullable Amount amount, String text) {
        if (place.frame().wide()) {
            note(place, text, amount);
        }
        if (amount != null) {
            memory.take(AMOUNT_BYTES + (place.equals(last) ? 0 : PLACE_BYTES));
            last = place;
            segments.computeIfAbsent(segment, name -> new ArrayList<>()).add(new StatedAmount(place, source, amount));
        }
        if (amount != null && place.origin() instanceof When.Numbered origin) {
            lastNumbered.merge(place.frame(), origin.fromLatest() ? 0 : origin.number(), Math::max);
        }
        if (segments.size() > Limits.SEGMENTS || ++count > Limits.AMOUNTS) {
            throw new BadInputException(
                    place.row(),
                    null,
                    "a file has at most " + Limits.SEGMENTS + " segments and " + Limits.AMOUNTS + " amounts");
        }
    }

    private void note(Place place, String text, Amounts.@Nullable Amount amount) {
        if (amount == null && text.equalsIgnoreCase("xxx")) {
            crossed.add(place.frame());
        } else if (amount != null
                && amount.value().signum() != 0
                && place.when() != null
                && !(place.when() instanceof When.Age)) {
            reached.computeIfAbsent(place.frame(), added -> new HashSet<>()).add(place.when());
        }
    }

    /** A table that writes XXX for what is absent does not pad with zeros a date that some of its rows have reached. */
    public boolean mayBePadding(Place place) {
        return place.frame().wide()
                && !(crossed.contains(place.frame())
                        && reached.getOrDefault(place.frame(), Collections.emptySet())
                                .contains(place.when()));
    }

    /** The number of the latest origin of a table that numbers them. */
    public int lastNumbered(TableFrame frame) {
        return lastNumbered.getOrDefault(frame, 0);
    }

    public void describe(TableFrame frame, Unread columns) {
        unread.put(frame, columns);
    }

    public Unread unread(TableFrame frame) {
        return unread.getOrDefault(frame, Unread.NONE);
    }

    public boolean isEmpty() {
        return segments.isEmpty();
    }

    /** Hands the amounts over and keeps none, so that a large file is not held twice. */
    public SortedMap<String, List<StatedAmount>> take() {
        SortedMap<String, List<StatedAmount>> taken = segments;
        segments = new TreeMap<>();
        return taken;
    }
}
