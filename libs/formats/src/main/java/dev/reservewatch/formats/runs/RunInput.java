package dev.reservewatch.formats.runs;

import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.LargeClaim;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.assumptions.Layers;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** All that a run depends on. The services, an auditor's check and a close pack recompute from it alike. */
public record RunInput(
        String segment,
        LocalDate valuation,
        List<Cell> cells,
        List<LargeClaim> claims,
        List<AssumptionVersion> assumptions) {
    /** With these in place of the segment's own versions of assumptions. */
    public RunInput withOwn(List<AssumptionVersion> own) {
        Stream<AssumptionVersion> others = assumptions.stream().filter(version -> !segment.equals(version.segment()));
        return new RunInput(
                segment,
                valuation,
                cells,
                claims,
                Stream.concat(others, own.stream()).toList());
    }

    /** Under today's engine. */
    public Study study() {
        return study(Engine.CURRENT);
    }

    public Study study(Engine engine) {
        return new Study(
                Snapshot.of(Experience.of(cells).withClaims(claims), valuation), Layers.resolve(assumptions, engine));
    }

    /** Under today's engine. */
    public Run run() {
        return run(Engine.CURRENT);
    }

    public Run run(Engine engine) {
        return run(study(engine));
    }

    /** A valuation whose losses were all withdrawn has no methods. */
    Run run(Study study) {
        return Run.of(study, cells.isEmpty() ? List.of() : Methods.wanted(study));
    }
}
