package dev.reservewatch.report.audit;

import dev.reservewatch.close.Chain;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.trail.Audited;
import dev.reservewatch.report.trail.ChainStore;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;

/** Once, at the upgrade: enters what an earlier version stored outside the trail, and writes the book's rows anew from the runs. */
@ApplicationScoped
class TrailCatchUp {
    private static final int PAGE = 1_000;
    private static final int MOST_SECONDS = 3_600;

    void start(@Observes StartupEvent event, ChainStore chain, SegmentStore segments, RunStore runs) {
        QuarkusTransaction.requiringNew().timeout(MOST_SECONDS).run(() -> {
            if (chain.takeUnsealed()) {
                chain.lock();
                List.of(Chain.Kind.ALERT, Chain.Kind.SUPERSESSION, Chain.Kind.MESSAGE)
                        .forEach(kind -> enter(chain, kind));
                segments.inLots().forEach(names -> segments.replace(names, runs.lastTwo(names)));
            }
        });
    }

    private static void enter(ChainStore chain, Chain.Kind kind) {
        List<? extends Audited> rows;
        do {
            rows = chain.unrecorded(kind, TrailTable.of(kind).rows(), PAGE);
            chain.enter(kind, rows);
        } while (rows.size() == PAGE);
    }
}
