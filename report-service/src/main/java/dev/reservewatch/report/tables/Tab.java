package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.formats.writing.Sheet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The parts of a segment's page. */
public enum Tab {
    OVERVIEW(Ultimates::panels),
    LAYER(LayerTables::panels),
    CHANGE(ChangeTables::panels),
    TRIANGLE(TriangleTables::panels),
    DIAGNOSTICS(DiagnosticTables::panels),
    BENCHMARK(BenchmarkTables::panels),
    TAIL(TailTables::panels),
    WHOLE_TRIANGLE(WholeTriangleTables::panels),
    BERQUIST_SHERMAN(BerquistShermanTables::panels),
    SCORECARD(ScorecardTables::panels),
    RANGES(RangeTables::panels),
    WORKING(WorkingTables::panels),
    HISTORY(Revisions::panels);

    /** These show only what a run stored, so no later engine bears on them. */
    private static final Set<Tab> STORED = EnumSet.of(OVERVIEW, TRIANGLE, BENCHMARK, HISTORY);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
    private final Function<RunView, List<Panel>> panels;

    Tab(Function<RunView, List<Panel>> panels) {
        this.panels = panels;
    }

    public static List<Tab> of(RunView view) {
        return Stream.of(values())
                .filter(tab -> tab != LAYER || view.run().study().assumptions().layer() != null)
                .filter(tab -> tab != BERQUIST_SHERMAN
                        || !view.run()
                                .study()
                                .snapshot()
                                .triangle(Measure.CLOSED_COUNT)
                                .origins()
                                .isEmpty())
                .toList();
    }

    public List<Panel> panels(RunView view) {
        Sheet.Builder engine = Sheet.titled("Engine").text("note");
        if (!STORED.contains(this)) {
            view.run().notes().forEach(engine::note);
        }
        return Stream.of(panels.apply(view).stream(), AlertTables.on(this, view), Stream.of(Panel.of(engine)))
                .flatMap(Function.identity())
                .filter(panel -> !panel.sheet().rows().isEmpty()
                        || !panel.sheet().notes().isEmpty())
                .toList();
    }

    /** A title that starts with its basis. */
    static String on(Basis basis, String title) {
        return (basis == Basis.PAID ? "Paid " : "Reported ") + title;
    }
}
