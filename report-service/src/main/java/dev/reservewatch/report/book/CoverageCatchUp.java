package dev.reservewatch.report.book;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** After an upgrade, finds which segments' figures include unearned months. A migration cannot open their runs. */
@ApplicationScoped
class CoverageCatchUp {
    void start(@Observes StartupEvent event, SegmentStore segments) {
        segments.fillInCoverage();
    }
}
