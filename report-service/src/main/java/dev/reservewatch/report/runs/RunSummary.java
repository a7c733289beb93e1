package dev.reservewatch.report.runs;

import dev.reservewatch.actuarial.alert.Finding;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.TailRecord;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.formats.runs.Results;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What lists and histories need of a run, so that they do not have to open it.
 *
 * @param totals by method, for those that have one
 */
public record RunSummary(
        Map<String, Total> totals, RunComputed.Profile profile, List<TailRecord> tails, List<Finding> findings) {
    /** One method's total. */
    public record Total(
            double ultimate,
            @Nullable Double unpaid,
            @Nullable Double ibnr) {}

    static RunSummary of(RunComputed run) {
        Map<String, Total> totals = new LinkedHashMap<>();
        List<Results.Row> rows = run.results().rows();
        for (Results.Method method : run.results().methods()) {
            Results.Row data = rows.get(rows.size() - 1);
            Line total = new Line(
                    Line.TOTAL,
                    data.paid(),
                    data.reported(),
                    method.ultimates().get(method.ultimates().size() - 1),
                    null,
                    "");
            if (total.ultimate() != null) {
                totals.put(method.method(), new Total(total.ultimate(), total.unpaid(), total.ibnr()));
            }
        }
        return new RunSummary(totals, run.profile(), run.tails(), run.findings());
    }

    public @Nullable Double unpaid(String method) {
        return Optional.ofNullable(totals.get(method)).map(Total::unpaid).orElse(null);
    }
}
