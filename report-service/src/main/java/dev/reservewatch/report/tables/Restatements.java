package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Restatement;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunHeader;
import dev.reservewatch.report.runs.RunStore;
import java.util.ArrayList;
import java.util.List;

/** The amounts on a run's diagonal that differ from those first stated in its revisions. */
final class Restatements {
    private Restatements() {}

    static Sheet.Builder of(LoadedRun run, RunStore runs) {
        RunHeader header = run.header();
        List<Cell> earliestLast = new ArrayList<>();
        for (RunHeader other : runs.headers(new RunFilter(header.segment(), header.valuation(), null, true, null))) {
            if (other.revision() < header.revision()) {
                earliestLast.addAll(0, diagonal(runs.byId(other.id())));
            }
        }
        Sheet.Builder sheet =
                Sheet.titled("Restated amounts").text("origin", "measure").amounts("first_stated", "now", "change");
        for (Restatement change :
                Restatement.between(Experience.of(earliestLast).cells(), diagonal(run))) {
            sheet.row(
                    change.origin(),
                    change.measure().label(),
                    change.was(),
                    change.now(),
                    change.now().subtract(change.was()));
        }
        return sheet;
    }

    private static List<Cell> diagonal(LoadedRun run) {
        return run.input().cells().stream()
                .filter(cell -> cell.valuation().equals(run.header().valuation()))
                .toList();
    }
}
