package dev.reservewatch.formats.reading.stated;

import dev.reservewatch.formats.Choice;
import java.util.List;
import java.util.stream.Stream;

/**
 * What might tell apart a table's rows for one cell.
 *
 * @param varying the headings of the ignored columns whose text differs from row to row
 * @param segments the headings of the columns that name its segments already
 * @param claims whether each row names a claim
 */
public record Unread(List<String> varying, List<String> segments, boolean claims) {
    public static final Unread NONE = new Unread(List.of(), List.of(), false);

    /** To have a column name the segments too. */
    public Choice splitBy(String heading) {
        return Choice.ofColumns(
                "A segment for each " + heading,
                Stream.concat(segments.stream(), Stream.of(heading)).toList(),
                "segment");
    }
}
