package dev.reservewatch.methods;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.events.Event;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.assumptions.Layers;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.platform.messaging.Inbox;

/** What this service publishes for each event that it receives: a pure function. */
final class Revaluation {
    private Revaluation() {}

    static Event answer(Event event) {
        if (event instanceof TriangleRevised triangle) {
            Assumptions assumptions = Layers.resolve(triangle.assumptions());
            Run run = Run.of(Experience.of(triangle.cells()), triangle.valuation(), assumptions);
            return new RunComputed(
                    triangle, Run.ENGINE_VERSION, assumptions.seed(), run.indications(), RawJson.of(run.working()));
        }
        if (event instanceof Progress.TrianglesPublished published) {
            return new Progress.RunsPublished(published.segment(), published.submission(), published.revisions());
        }
        throw Inbox.unexpected(event);
    }
}
