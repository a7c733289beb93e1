package dev.reservewatch.ingest.readings;

import dev.reservewatch.formats.Problem;
import dev.reservewatch.platform.http.Api;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The saved readings, by name. */
@ApplicationScoped
@Transactional
public class SavedReadingStore implements PanacheRepositoryBase<SavedReading, String> {
    /** It takes the place of any of that name. */
    public SavedReading.View save(SavedReading reading) {
        return getEntityManager().merge(reading).view();
    }

    /** The latest first, of one shape or of all. */
    public List<SavedReading.View> ofShape(@Nullable String shape) {
        return list("shape = coalesce(?1, shape) order by savedAt desc", shape).stream()
                .map(SavedReading::view)
                .toList();
    }

    public SavedReading.View named(String name) {
        return findByIdOptional(name)
                .orElseThrow(() -> Api.notFound("there is no saved reading " + Problem.quote(name)))
                .view();
    }

    public void remove(String name) {
        deleteById(named(name).name());
    }
}
