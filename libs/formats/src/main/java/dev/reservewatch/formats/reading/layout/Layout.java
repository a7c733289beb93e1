package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.reading.grid.Row;

/** One table's way of arranging its amounts. */
interface Layout {
    /** Whether the row has an origin where this table keeps them. */
    boolean holds(Row row);

    void read(Row row);

    /** Refuses a row that has figures but no origin. */
    void refuse(Row row);

    /** Whether the row lacks every label, as a row of totals may. */
    default boolean isUnlabelled(Row row) {
        return false;
    }

    /** The same columns under new titles, if those start another table. */
    default Layout under(Titles titles) {
        return this;
    }

    /** Whether none of it is read. */
    default boolean isIgnored() {
        return false;
    }
}
