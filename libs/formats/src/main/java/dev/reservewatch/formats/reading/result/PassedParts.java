package dev.reservewatch.formats.reading.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what is passed over. Rows that follow each other for one reason make one entry. */
public final class PassedParts {
    private static final int MOST_LISTED = 500;

    private final List<Reading.PassedOver> parts = new ArrayList<>();
    private @Nullable Rows open;
    private int unlisted;

    private record Rows(String sheet, int first, int last, String reason) {}

    public void add(String sheet, String part, String reason) {
        closeRows();
        keep(new Reading.PassedOver(sheet, part, reason));
    }

    public void addRow(String sheet, int row, String reason) {
        if (open != null && open.sheet.equals(sheet) && open.reason.equals(reason) && row == open.last + 1) {
            open = new Rows(sheet, open.first, row, reason);
        } else {
            closeRows();
            open = new Rows(sheet, row, row, reason);
        }
    }

    private void closeRows() {
        if (open != null) {
            keep(new Reading.PassedOver(
                    open.sheet,
                    open.first == open.last ? "row " + open.first : "rows " + open.first + " to " + open.last,
                    open.reason));
            open = null;
        }
    }

    private void keep(Reading.PassedOver part) {
        if (parts.size() == MOST_LISTED) {
            unlisted++;
        } else if (!parts.contains(part)) {
            parts.add(part);
        }
    }

    public List<Reading.PassedOver> list() {
        closeRows();
        return unlisted == 0
                ? List.copyOf(parts)
                : Stream.concat(
                                parts.stream(),
                                Stream.of(new Reading.PassedOver("", unlisted + " more parts", "too many to list")))
                        .toList();
    }
}
