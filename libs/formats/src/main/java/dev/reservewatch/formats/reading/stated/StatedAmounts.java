package dev.reservewatch.formats.reading.stated;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gathers a file's amounts by segment. None is a cell until the whole file has been seen. */
public final class StatedAmounts {
    private final Amounts numbers;
    private final ReadingLog log;
    private SortedMap<String, List<StatedAmount>> segments = new TreeMap<>();
    private long count;

    public StatedAmounts(Amounts numbers, ReadingLog log) {
        this.numbers = numbers;
        this.log = log;
    }

    public void add(String segment, Place place, AmountSource source, String text) {
        try {
            Amounts.Amount amount = numbers.read(text, () -> "row " + place.row());
            if (amount != null) {
                segments.computeIfAbsent(segment, name -> new ArrayList<>())
                        .add(new StatedAmount(place, source, amount));
            }
        } catch (IllegalArgumentException e) {
            log.problem(place.row(), place.columnOf(source), String.valueOf(e.getMessage()));
        }
        if (segments.size() > Limits.SEGMENTS || ++count > Limits.AMOUNTS) {
            throw new BadInputException(
                    place.row(),
                    null,
                    "a file has at most " + Limits.SEGMENTS + " segments and " + Limits.AMOUNTS + " amounts");
        }
    }

    /** Hands the amounts over and keeps none, so that a large file is not held twice. */
    public SortedMap<String, List<StatedAmount>> take() {
        SortedMap<String, List<StatedAmount>> taken = segments;
        segments = new TreeMap<>();
        return taken;
    }
}
