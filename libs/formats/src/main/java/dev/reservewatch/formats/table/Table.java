package dev.reservewatch.formats.table;

import dev.reservewatch.actuarial.triangle.Cell;
import java.util.List;
import java.util.SortedMap;

/** What one file states, by segment. Each segment's cells are in {@link Cell#ORDER}. */
public record Table(SortedMap<String, List<Cell>> segments) {

    public int cellCount() {
        return segments.values().stream().mapToInt(List::size).sum();
    }
}
