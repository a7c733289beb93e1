package dev.reservewatch.report.rest;

import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.tables.RunView;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which run to look at, by which method, and against which earlier run. */
public class ViewParameters {
    @QueryParam("valuation")
    @Nullable
    String valuation;

    @QueryParam("revision")
    @Nullable
    String revision;

    @QueryParam("method")
    @Nullable
    String method;

    @QueryParam("origin")
    @Nullable
    String origin;

    @QueryParam("from")
    @Nullable
    String from;

    @QueryParam("fromRevision")
    @Nullable
    String fromRevision;

    public RunView view(RunStore runs, @Nullable String segment) {
        String name = Parameters.segment(segment);
        LoadedRun run = runs.require(RunParameters.filter(name, valuation, revision));
        Optional<LocalDate> date = Parameters.date("from", from);
        Optional<Integer> number = Parameters.positive("fromRevision", fromRevision);
        if (date.filter(run.header().valuation()::isBefore).isPresent()) {
            throw new BadInputException(null, "from", "it is after the valuation");
        }
        LoadedRun earlier = date.isEmpty() && number.isEmpty()
                ? null
                : runs.require(
                        new RunFilter(name, date.orElse(run.header().valuation()), number.orElse(null), false, null));
        return new RunView(
                runs,
                run,
                earlier,
                RunParameters.method(method).orElse(Selected.NAME),
                origin == null || origin.isEmpty() ? Line.TOTAL : origin);
    }
}
