package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The column that gives each row's origin or valuation; or two, where the year and its quarter or month stand apart. */
record TimeColumn(Heading heading, int column, int yearColumn) {
    /** Of several candidates, a date is preferred to a period, and a short period to a long one. */
    static Optional<TimeColumn> of(Columns columns, Role role, TableContext context) {
        List<Integer> found = Columns.narrow(columns.of(role), columns::isMapped).stream()
                .sorted(Comparator.comparing(i -> fineness(columns.at(i))))
                .toList();
        if (found.size() > 1 && fineness(columns.at(found.get(0))) == fineness(columns.at(found.get(1)))) {
            throw columns.ambiguous(found, role, context);
        }
        if (role == Role.ORIGIN
                && found.stream()
                                .map(i -> columns.at(i).has(Word.POLICY)
                                        || columns.at(i).text().matches("(?i)(u.?w|underwr).*"))
                                .distinct()
                                .count()
                        > 1) {
            throw columns.ambiguous(found, role, context);
        }
        int year = found.stream()
                .skip(1)
                .filter(i -> fineness(columns.at(i)) == 12)
                .findFirst()
                .orElse(-1);
        return found.stream().findFirst().map(i -> new TimeColumn(columns.at(i), i, year));
    }

    private static int fineness(Heading heading) {
        return heading.months().orElse(0);
    }

    String text(Row row) {
        String text = row.field(column);
        if (yearColumn < 0 || !text.matches("(?i)[qh]?\\d\\d?")) {
            return text;
        }
        return row.field(yearColumn)
                + (fineness(heading) == 3 ? "Q" : fineness(heading) == 6 ? "H" : "M")
                + text.replaceFirst("\\D", "");
    }

    void describe(Columns columns, String role, Map<String, String> used) {
        used.put(heading.text(), role);
        if (yearColumn >= 0) {
            used.put(columns.at(yearColumn).text(), role);
        }
    }
}
