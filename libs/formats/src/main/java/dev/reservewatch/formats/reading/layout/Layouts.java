package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.reading.spelling.Role;
import java.util.OptionalInt;

/** Chooses the layout that a header starts. */
final class Layouts {
    private Layouts() {}

    /** {@code first} is where its ages or valuations start, if they run across. */
    static Layout under(TableContext table, Columns columns, OptionalInt first, Titles titles) {
        boolean leftOut = table.givenMeasure().orElse(null) == Role.IGNORE;
        if (leftOut || (first.isEmpty() && !columns.isLong())) {
            titles.clear();
            return new IgnoredTable(
                    table, leftOut ? "the mapping leaves its table out" : "its table has no measure that is known");
        }
        if (first.isPresent()) {
            return new WideTable(table, columns, first.getAsInt(), titles);
        }
        if (columns.listsClaims()) {
            return new ClaimTable(table, titles);
        }
        boolean amongOthers =
                table.scan().tableCount() > 0 || !table.grid().sheet().isEmpty();
        if (amongOthers
                && columns.areResults()
                && titles.valuation() == null
                && table.mapping().valuation() == null) {
            table.scan()
                    .unlessOthers(
                            table.refusal("there is no valuation date or age; add one, or give the option valuation"));
            return new IgnoredTable(table, "its table has no date, and holds results");
        }
        return new LongTable(table, columns, titles);
    }
}
