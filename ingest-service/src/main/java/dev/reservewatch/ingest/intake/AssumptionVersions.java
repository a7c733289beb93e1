package dev.reservewatch.ingest.intake;

import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** Reads the assumptions that stand. */
@ApplicationScoped
@Transactional
public class AssumptionVersions {
    private final AssumptionStore store;

    AssumptionVersions(AssumptionStore store) {
        this.store = store;
    }

    public List<AssumptionVersion> defaults() {
        return store.standing(List.of());
    }

    /** Its own and the defaults, oldest first. Those of its layers, or of its source, are left out. */
    public List<AssumptionVersion> of(String segment) {
        return store.standing(List.of(Names.source(segment))).stream()
                .filter(version -> version.segment() == null || segment.equals(version.segment()))
                .toList();
    }
}
