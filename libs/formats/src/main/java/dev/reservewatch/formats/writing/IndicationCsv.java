package dev.reservewatch.formats.writing;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Indications as CSV, at full precision. */
public final class IndicationCsv implements IndicationWriter {
    private static final List<String> COLUMNS =
            List.of("segment,valuation,method,origin,paid,reported,ultimate,unpaid,ibnr,std_error,status,note,revision"
                    .split(","));

    private final Csv csv;
    private final int width;

    public IndicationCsv(Writer out, boolean withRevision) {
        this(out, withRevision, Percentiles.NONE);
    }

    /** The percentiles come last, so that the other columns keep their places. */
    public IndicationCsv(Writer out, boolean withRevision, Percentiles percentiles) {
        this.width = COLUMNS.size() - (withRevision ? 0 : 1);
        this.csv = new Csv(
                out,
                Stream.concat(COLUMNS.stream().limit(width), percentiles.columns().stream())
                        .toList());
    }

    /** One run's, with no header and no revision. */
    public static String lines(List<IndicationRow> run) {
        return Csv.lines(csv -> write(run, COLUMNS.size() - 1, csv));
    }

    @Override
    public void write(List<IndicationRow> run) {
        write(run, width, csv);
    }

    private static void write(List<IndicationRow> run, int width, Csv csv) {
        for (IndicationRow row : run) {
            List<@Nullable Object> fields = Arrays.<@Nullable Object>asList(
                            row.segment(),
                            row.valuation(),
                            row.method(),
                            row.origin(),
                            row.paid(),
                            row.reported(),
                            row.ultimate(),
                            row.unpaid(),
                            row.ibnr(),
                            row.stdError(),
                            row.status(),
                            row.note(),
                            row.revision())
                    .subList(0, width);
            if (!row.percentiles().isEmpty()) {
                fields = new ArrayList<>(fields);
                fields.addAll(row.percentiles().values());
            }
            csv.row(fields);
        }
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }
}
