package dev.reservewatch.formats.writing;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;

/** Indications as CSV, at full precision. */
public final class IndicationCsv implements IndicationWriter {
    private static final List<String> COLUMNS =
            List.of("segment,valuation,method,origin,paid,reported,ultimate,unpaid,ibnr,std_error,status,note,revision"
                    .split(","));

    private final Csv csv;
    private final int width;

    public IndicationCsv(Writer out, boolean withRevision) {
        this.width = COLUMNS.size() - (withRevision ? 0 : 1);
        this.csv = new Csv(out, COLUMNS.subList(0, width));
    }

    @Override
    public void write(List<IndicationRow> run) {
        for (IndicationRow row : run) {
            csv.row(Arrays.<Object>asList(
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
                    .subList(0, width));
        }
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }
}
