package dev.reservewatch.triangle.history;

import static dev.reservewatch.triangle.history.Motor.THREE_YEARS;
import static dev.reservewatch.triangle.history.Motor.assumptions;
import static dev.reservewatch.triangle.history.Motor.data;
import static dev.reservewatch.triangle.history.Motor.end;
import static dev.reservewatch.triangle.history.Motor.paid;
import static dev.reservewatch.triangle.history.Motor.withdrawal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.TriangleRevised;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TrianglesTest {
    private final MemoryService service = new MemoryService();

    @Test
    void everyRevisionIsReadAsItWasPublished() {
        List<Event> published = service.publish(
                THREE_YEARS, data(2, paid(2011, 2012, 205)), assumptions(3, "seed: 7"), withdrawal(4, 2));

        assertThat(published)
                .filteredOn(TriangleRevised.class::isInstance)
                .map(TriangleRevised.class::cast)
                .hasSize(10)
                .allSatisfy(made -> assertThat(
                                find(made.valuation(), made.revision()).map(Triangles.Found::triangle))
                        .contains(made));
    }

    @Test
    void whatWasNeverMadeIsNotFound() {
        service.take(THREE_YEARS);

        assertThat(find(end(2013), 2)).isEmpty();
        assertThat(find(end(2014), 1)).isEmpty();
    }

    @Test
    void aSegmentThatIsWhollyWithdrawnHasNoLatestValuation() {
        service.take(THREE_YEARS, withdrawal(2, 1));

        assertThat(service.triangles().find("motor", Optional.empty(), Optional.empty()))
                .isEmpty();
    }

    @Test
    void eachAmountIsCreditedToTheLastSubmissionThatStands() {
        service.take(THREE_YEARS, data(2, paid(2011, 2012, 205)), data(3, paid(2012, 2012, 999)), withdrawal(4, 3));

        assertThat(find(end(2012), 4).orElseThrow().sources().submissions())
                .extracting(Sources.Source::withdrawn, Sources.Source::cells)
                .containsExactly(
                        tuple(false, List.of(paid(2011, 2011, 100), paid(2012, 2012, 110))),
                        tuple(false, List.of(paid(2011, 2012, 205))),
                        tuple(true, List.of()),
                        tuple(false, List.of()));
    }

    private Optional<Triangles.Found> find(LocalDate valuation, int revision) {
        return service.triangles().find("motor", Optional.of(valuation), Optional.of(revision));
    }
}
