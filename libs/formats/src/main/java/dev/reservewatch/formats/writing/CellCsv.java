package dev.reservewatch.formats.writing;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cells as the canonical table, which reads back in to the same cells. */
public final class CellCsv {
    private CellCsv() {}

    /** It has a column for each measure that any cell holds. */
    public static String of(Map<String, List<Cell>> segments) {
        Set<Measure> measures = EnumSet.noneOf(Measure.class);
        segments.values()
                .forEach(cells ->
                        cells.forEach(cell -> measures.addAll(cell.amounts().keySet())));
        StringWriter text = new StringWriter();
        Csv csv = new Csv(
                text,
                Stream.concat(
                                Stream.of("segment", "origin", "valuation"),
                                measures.stream().map(Measure::label))
                        .toList());
        segments.forEach((segment, cells) -> cells.forEach(cell -> {
            List<@Nullable Object> row = new ArrayList<>(List.of(segment, cell.origin(), cell.valuation()));
            measures.forEach(measure -> row.add(cell.amounts().get(measure)));
            csv.row(row);
        }));
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
