package dev.reservewatch.report.runs;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.alert.Finding;
import dev.reservewatch.actuarial.drift.PriorYears;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.range.Adequacy;
import dev.reservewatch.actuarial.range.TotalRange;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.TailRecord;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.formats.runs.Results;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What lists and histories need of a run, so that they do not have to open it.
 *
 * @param totals by method, for those that have one: what the run reports as its liability
 * @param unearned whether they include months that had not passed; absent from a summary that was stored without it
 * @param range of the selected total; absent where it has none, and from a summary that was stored without it
 * @param unchecked why the booked reserve is not set against that range
 * @param priorYears of the selection; absent where it has no total, and from a summary that was stored without it
 */
public record RunSummary(
        Map<String, Total> totals,
        RunComputed.Profile profile,
        List<TailRecord> tails,
        List<Finding> findings,
        @Nullable Boolean unearned,
        @Nullable TotalRange range,
        @Nullable String unchecked,
        @Nullable PriorYears priorYears) {
    /** One method's total. */
    public record Total(
            double ultimate,
            @Nullable Double unpaid,
            @Nullable Double ibnr) {}

    static RunSummary of(RunComputed run) {
        Map<String, Total> totals = new LinkedHashMap<>();
        Results results = run.results();
        // The earned part has every method's total, if it is there at all.
        Results reserves = requireNonNullElse(results.earned(), results);
        List<Results.Row> rows = reserves.rows();
        for (Results.Method method : reserves.methods()) {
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
        return new RunSummary(
                totals,
                run.profile(),
                run.tails(),
                run.findings(),
                results.includesUnearned(run.input().valuation()),
                run.range(),
                run.unchecked(),
                run.priorYears());
    }

    public @Nullable Double unpaid(String method) {
        return Optional.ofNullable(totals.get(method)).map(Total::unpaid).orElse(null);
    }

    /** Of the booked unpaid. It needs a range, and one that leaves out the unearned months as a booked reserve does. */
    public Optional<Adequacy> adequacy() {
        Double booked = unpaid(Booked.NAME);
        return range == null || booked == null || unchecked != null || Objects.equals(unearned, true)
                ? Optional.empty()
                : Optional.of(Adequacy.of(range.range(), booked));
    }

    /** Of the selection, since the run at the previous valuation. */
    public @Nullable Double developmentSince(RunSummary previous) {
        return priorYears == null || previous.priorYears == null
                ? null
                : priorYears.developmentSince(previous.priorYears);
    }
}
