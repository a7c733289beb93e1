package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.runs.LoadedRun;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What a segment's latest run would be under other assumptions of its own. */
public final class Preview {
    private Preview() {}

    public static Sheet of(LoadedRun run, byte[] document) {
        RunInput input = run.input();
        List<AssumptionVersion> held = input.assumptions();
        List<AssumptionVersion> own = new AssumptionHistory(Stream.concat(
                                held.stream().filter(version -> input.segment().equals(version.segment())),
                                AssumptionsReader.readFor(input.segment(), document).stream())
                        .toList())
                .inForce(input.segment(), input.valuation()).stream()
                        .filter(version -> input.segment().equals(version.segment()))
                        .toList();
        Run changed = input.withOwn(own).run();
        Results reserves = Results.of(changed);
        Sheet.Builder sheet = Sheet.titled("Preview")
                .text("method")
                .amounts("ultimate_now", "ultimate_then", "change", "unpaid_then")
                .text("note");
        for (Indication indication : changed.indications().stream()
                .sorted(Comparator.comparing(indication -> !indication.method().equals(Selected.NAME)))
                .toList()) {
            Double now = run.results()
                    .indication(indication.method())
                    .map(stored -> stored.total().ultimate())
                    .orElse(null);
            Line then = indication.total();
            Line reserve = reserves.reserve(indication.method()).orElseThrow().total();
            sheet.row(
                    indication.method(),
                    now,
                    then.ultimate(),
                    now == null || then.ultimate() == null ? null : then.ultimate() - now,
                    reserve.unpaid(),
                    reserve.note());
        }
        if (reserves.earned() != null) {
            sheet.note("The unpaid is for the earned part. The ultimates cover each origin's whole period.");
        }
        if (!run.header().engineVersion().equals(Run.ENGINE_VERSION)) {
            sheet.note("Engine " + run.header().engineVersion()
                    + " made the stored run, so the change includes the effect of today's engine.");
        }
        if (!input.claims().isEmpty()) {
            sheet.note(
                    "A layer's triangles are rebuilt only on saving, so a change to its terms or data limits does not show here.");
        }
        return sheet.note("At " + input.valuation() + ". Nothing has been saved.")
                .build();
    }
}
