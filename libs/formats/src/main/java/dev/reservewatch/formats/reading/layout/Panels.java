package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.reading.grid.Grid;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Times;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Cuts a sheet whose tables stand side by side into sheets on which they follow each other. */
record Panels(Predicate<Row> isHeader) {
    /** A sheet with more rows than this is an export, and is read as it streams by. */
    private static final int MOST_ROWS = 2_000;

    private static final int MOST_PANELS = 50;

    /** Each field keeps its column, so that messages name the right cell. */
    List<Grid> of(Grid grid) {
        List<Row> rows = new ArrayList<>();
        while (rows.size() <= MOST_ROWS && grid.rows().hasNext()) {
            Optional.of(grid.rows().next())
                    .filter(row -> row.filled() > 0)
                    .map(WideHeader::spelledOut)
                    .ifPresent(rows::add);
        }
        if (grid.rows().hasNext()) {
            return List.of(grid.with(followed(rows.iterator(), grid.rows())));
        }
        List<List<Row>> panels = new ArrayList<>();
        for (List<Row> band : sideBySide(rows)) {
            List<Row> leftmost = new ArrayList<>();
            panels.add(leftmost);
            for (List<Row> section : sections(band)) {
                List<List<Row>> tables = sideBySide(section).stream()
                        .map(table -> Transposition.upright(table, isHeader))
                        .toList();
                leftmost.addAll(tables.get(0));
                panels.addAll(tables.subList(1, tables.size()));
            }
        }
        return panels.stream().map(panel -> grid.with(panel.iterator())).toList();
    }

    private static Iterator<Row> followed(Iterator<Row> first, Iterator<Row> rest) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return first.hasNext() || rest.hasNext();
            }

            @Override
            public Row next() {
                return first.hasNext() ? first.next() : rest.next();
            }
        };
    }

    /** Each is a header with the titles above it and the rows below. */
    private List<List<Row>> sections(List<Row> rows) {
        List<List<Row>> sections = new ArrayList<>();
        int start = 0;
        int header = -1;
        for (int i = 0; i < rows.size(); i++) {
            if (!(i > 0 && continues(rows.get(i), rows.get(i - 1))) && isHeader.test(rows.get(i))) {
                int top = i;
                while (top > header + 1 && !TableFinder.hasFigures(rows.get(top - 1))) {
                    top--;
                }
                if (header >= 0) {
                    sections.add(rows.subList(start, top));
                    start = top;
                }
                header = i;
            }
        }
        sections.add(rows.subList(start, rows.size()));
        return sections;
    }

    /** Small amounts can look like ages, but a header has no time where the row above has its label. */
    private static boolean continues(Row row, Row above) {
        return row.firstFilled() <= above.firstFilled()
                && above.filled() > 1
                && Times.development(row.field(row.firstFilled())).isPresent();
    }

    /** They are cut at an empty column that has a table on either side. */
    private List<List<Row>> sideBySide(List<Row> all) {
        BitSet filled = new BitSet();
        all.stream()
                .filter(row -> row.filled() > 1)
                .forEach(row -> IntStream.range(0, row.size())
                        .filter(i -> !row.field(i).isEmpty())
                        .forEach(filled::set));
        List<List<Row>> tables = new ArrayList<>();
        int from = 0;
        int gaps = 0;
        for (int gap = filled.nextClearBit(Math.max(0, filled.nextSetBit(0)));
                gap < filled.length() && gaps++ < MOST_PANELS;
                gap = filled.nextClearBit(filled.nextSetBit(gap))) {
            int next = filled.nextClearBit(filled.nextSetBit(gap));
            List<Row> left = between(all, from, gap);
            if (hasTable(left) && hasTable(between(all, gap, next))) {
                tables.add(left);
                from = gap;
            }
        }
        tables.add(from == 0 ? all : between(all, from, Integer.MAX_VALUE));
        return tables;
    }

    private static List<Row> between(List<Row> rows, int from, int to) {
        return rows.stream()
                .map(row -> row.only(i -> i >= from && i < to))
                .filter(row -> row.filled() > 0)
                .toList();
    }

    /** Link ratios beside a triangle have a header too, but no origins of their own. */
    private boolean hasTable(List<Row> rows) {
        return IntStream.range(0, rows.size() - 1).anyMatch(i -> {
            String corner = rows.get(i).field(rows.get(i).firstFilled());
            boolean labelled =
                    (Times.development(corner).isEmpty() && !WideHeader.isLink(corner) && !Amounts.isNumber(corner))
                            || rows.get(i + 1).firstFilled() < rows.get(i).firstFilled();
            return labelled && isHeader.test(rows.get(i));
        });
    }
}
