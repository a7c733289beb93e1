package dev.reservewatch.ingest.intake;

import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.json.Json;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** Every version of assumptions that was accepted. Rows are only ever added. */
@ApplicationScoped
class AssumptionStore implements PanacheRepositoryBase<AssumptionDocument, UUID> {

    void add(long sequence, List<AssumptionVersion> versions) {
        persist(versions.stream().map(version -> AssumptionDocument.of(sequence, version)));
    }

    /** The defaults and those segments' own versions, in the order accepted, less those withdrawn. */
    List<AssumptionVersion> standing(Collection<String> segments) {
        return getEntityManager()
                .createQuery("""
                        select json from AssumptionDocument d where (segment is null or array_contains(?1, segment))
                        and not exists (from Submission w join Submission s on w.withdraws = s.id where s.sequence = d.sequence)
                        order by sequence""", String.class)
                .setParameter(1, segments.toArray(String[]::new))
                .getResultStream()
                .map(json -> Json.read(json, AssumptionVersion.class))
                .toList();
    }

    /** The segments that any version, even a withdrawn one, may have made a sum. */
    List<String> possibleSums() {
        return getEntityManager()
                .createQuery(
                        "select distinct segment from AssumptionDocument where segment is not null and json like '%\"sum\":%' order by segment",
                        String.class)
                .getResultList();
    }

    /** The versions that one submission brought. */
    List<AssumptionVersion> of(long sequence) {
        return stream("sequence", sequence)
                .map(document -> Json.read(document.json, AssumptionVersion.class))
                .toList();
    }
}
