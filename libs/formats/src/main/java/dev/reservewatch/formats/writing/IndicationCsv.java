package dev.reservewatch.formats.writing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Indications as CSV, at full precision. */
public final class IndicationCsv implements IndicationWriter {
    private static final List<String> COLUMNS =
            List.of("segment,valuation,method,origin,paid,reported,ultimate,unpaid,ibnr,std_error,status,note,revision"
                    .split(","));

    private static final int LINE_LENGTH = 160;

    private final Writer out;
    private final boolean withRevision;

    public IndicationCsv(Writer out, boolean withRevision) throws IOException {
        this(out, withRevision, Percentiles.NONE);
    }

    /** The percentiles come last, so that the other columns keep their places. */
    public IndicationCsv(Writer out, boolean withRevision, Percentiles percentiles) throws IOException {
        this.out = out;
        this.withRevision = withRevision;
        out.write(Stream.concat(
                        COLUMNS.stream().limit(COLUMNS.size() - (withRevision ? 0 : 1)), percentiles.columns().stream())
                .collect(joining(",", "", "\n")));
    }

    /** One run's rows. They repeat a few texts and amounts for every method, so each is formatted once. */
    public static String lines(List<IndicationRow> run, boolean withRevision) {
        Map<Object, String> fields = new HashMap<>();
        Function<@Nullable Object, String> repeated =
                value -> value == null ? "" : fields.computeIfAbsent(value, IndicationCsv::field);
        StringBuilder lines = new StringBuilder(LINE_LENGTH * run.size());
        for (IndicationRow row : run) {
            lines.append(repeated.apply(row.segment()))
                    .append(',')
                    .append(repeated.apply(row.valuation()))
                    .append(',');
            lines.append(repeated.apply(row.method()))
                    .append(',')
                    .append(repeated.apply(row.origin()))
                    .append(',');
            lines.append(repeated.apply(row.paid()))
                    .append(',')
                    .append(repeated.apply(row.reported()))
                    .append(',');
            lines.append(field(row.ultimate()))
                    .append(',')
                    .append(field(row.unpaid()))
                    .append(',')
                    .append(field(row.ibnr()))
                    .append(',')
                    .append(field(row.stdError()))
                    .append(',');
            lines.append(row.status()).append(',').append(repeated.apply(row.note()));
            if (withRevision) {
                lines.append(',').append(field(row.revision()));
            }
            for (Double amount : row.percentiles().values()) {
                lines.append(',').append(field(amount));
            }
            lines.append('\n');
        }
        return lines.toString();
    }

    private static String field(@Nullable Object value) {
        if (value instanceof Double number) {
            return Csv.number(number);
        }
        return value instanceof String text ? Csv.quoted(text) : Objects.toString(value, "");
    }

    @Override
    public void write(List<IndicationRow> run) throws IOException {
        out.write(lines(run, withRevision));
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}
