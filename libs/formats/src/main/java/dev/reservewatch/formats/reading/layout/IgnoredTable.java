package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.reading.grid.Row;

/** A table that holds no data, such as one of ratios or results. Its rows are listed as passed over. */
record IgnoredTable(TableContext context, String reason) implements Layout {
    @Override
    public boolean holds(Row row) {
        return context.scan().origin(row.field(row.firstFilled())).isPresent();
    }

    @Override
    public void read(Row row) {
        context.scan().passOver(context.grid(), row, reason);
    }

    @Override
    public void refuse(Row row) {
        read(row);
    }

    @Override
    public boolean isIgnored() {
        return true;
    }
}
