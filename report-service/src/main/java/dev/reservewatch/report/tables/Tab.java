package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.triangle.Basis;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The parts of a segment's page. */
public enum Tab {
    OVERVIEW(Ultimates::panels),
    LAYER(LayerTables::panels),
    CHANGE(ChangeTables::panels),
    TRIANGLE(TriangleTables::panels),
    TAIL(TailTables::panels),
    WHOLE_TRIANGLE(WholeTriangleTables::panels),
    SCORECARD(ScorecardTables::panels),
    RANGES(RangeTables::panels),
    WORKING(WorkingTables::panels),
    HISTORY(Revisions::panels);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
    private final Function<RunView, List<Panel>> panels;

    Tab(Function<RunView, List<Panel>> panels) {
        this.panels = panels;
    }

    public static List<Tab> of(RunView view) {
        return Stream.of(values())
                .filter(tab -> tab != LAYER || view.run().study().assumptions().layer() != null)
                .toList();
    }

    public List<Panel> panels(RunView view) {
        return panels.apply(view).stream()
                .filter(panel -> !panel.sheet().rows().isEmpty()
                        || !panel.sheet().notes().isEmpty())
                .toList();
    }

    /** A title that starts with its basis. */
    static String on(Basis basis, String title) {
        return (basis == Basis.PAID ? "Paid " : "Reported ") + title;
    }
}
