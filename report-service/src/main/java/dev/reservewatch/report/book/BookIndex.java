package dev.reservewatch.report.book;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Every segment's latest figures as they stood at one moment, to be searched, sorted and totalled with no query. */
public final class BookIndex {
    private record Line(BookEntry entry, String text) {}

    private record Sorting(BookOrder order, boolean reversed) {}

    private final List<Line> lines;
    private final SegmentTotals totals;
    private final Map<Sorting, List<Line>> sorted = new ConcurrentHashMap<>();
    private final Map<String, List<Rollups.Rollup>> byTag = new ConcurrentHashMap<>();

    /** The entries come by name, which settles ties. */
    public BookIndex(List<BookEntry> entries, SegmentTotals totals) {
        this.lines = entries.stream()
                .map(entry -> new Line(
                        entry, (entry.segment() + " " + String.join(" ", entry.tags())).toLowerCase(Locale.ROOT)))
                .toList();
        this.totals = totals;
    }

    public int size() {
        return lines.size();
    }

    /** Those whose name or tags hold the text, in any case. */
    public List<BookEntry> search(String text, BookOrder order, boolean reversed) {
        String wanted = text.toLowerCase(Locale.ROOT);
        return sorted
                .computeIfAbsent(
                        new Sorting(order, reversed),
                        added -> lines.stream()
                                .sorted(Comparator.comparing(Line::entry, order.comparator(reversed)))
                                .toList())
                .stream()
                .filter(line -> line.text.contains(wanted))
                .map(Line::entry)
                .toList();
    }

    public List<Rollups.Rollup> by(String tag) {
        return byTag.computeIfAbsent(tag, added -> totals.by(List.of(tag)));
    }
}
