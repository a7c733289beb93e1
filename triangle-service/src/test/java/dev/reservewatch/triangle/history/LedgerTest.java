package dev.reservewatch.triangle.history;

import static dev.reservewatch.triangle.history.Motor.THREE_YEARS;
import static dev.reservewatch.triangle.history.Motor.assumptions;
import static dev.reservewatch.triangle.history.Motor.cause;
import static dev.reservewatch.triangle.history.Motor.data;
import static dev.reservewatch.triangle.history.Motor.oneClaim;
import static dev.reservewatch.triangle.history.Motor.paid;
import static dev.reservewatch.triangle.history.Motor.recalculation;
import static dev.reservewatch.triangle.history.Motor.withdrawal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.events.Event;
import dev.reservewatch.events.HistoryMissing;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.TriangleRevised;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LedgerTest {
    private final MemoryService service = new MemoryService();

    @Test
    void eachValuationSeesOnlyItsOwnPastAndTheMarkerComesLast() {
        List<Event> published = service.publish(THREE_YEARS);

        assertThat(published.subList(0, 3))
                .map(event -> ((TriangleRevised) event).cells().size())
                .containsExactly(1, 3, 5);
        assertThat(published.subList(3, published.size()))
                .containsExactly(new Progress.TrianglesPublished("motor", cause(1).submission(), 3));
    }

    @Test
    void aRestatementRevisesItsValuationAndTheLaterOnes() {
        service.take(THREE_YEARS);

        assertThat(service.take(data(2, paid(2011, 2011, 100), paid(2011, 2012, 205))))
                .containsExactly("motor 2012#2", "motor 2013#2");
    }

    @Test
    void aFileThatChangesNothingRevisesNothingButIsCompleted() {
        service.take(THREE_YEARS);

        assertThat(service.publish(data(2, paid(2011, 2012, 200))))
                .containsExactly(new Progress.TrianglesPublished("motor", cause(2).submission(), 0));
    }

    @Test
    void premiumAloneMakesNoValuationButRevisesTheLaterOnes() {
        service.take(THREE_YEARS);
        Cell premium = Cell.of(Origin.year(2012), LocalDate.of(2013, 6, 30), Measure.PREMIUM, BigDecimal.TEN);

        assertThat(service.take(data(2, premium))).containsExactly("motor 2013#2");
    }

    @Test
    void assumptionsReviseFromTheirDateAndOnlyIfTheyMeanSomethingNew() {
        service.take(THREE_YEARS);

        assertThat(service.take(assumptions(2, "{effective: 2012-12-31, seed: 7}")))
                .containsExactly("motor 2012#2", "motor 2013#2");
        assertThat(service.take(assumptions(3, "{effective: 2012-06-30, seed: 7, reason: Reworded}")))
                .isEmpty();
    }

    @Test
    void aWithdrawalRestoresTheEarlierValueAndEmptiesItsOwnValuation() {
        service.take(THREE_YEARS, data(2, paid(2011, 2013, 999), paid(2011, 2014, 5)));

        assertThat(service.take(withdrawal(3, 2))).containsExactly("motor 2013#3", "motor 2014#2 empty");
        assertThat(latest(service).cells()).isEqualTo(THREE_YEARS.cells());
        assertThat(service.take(data(4, paid(2011, 2014, 260)))).containsExactly("motor 2014#3");
    }

    @Test
    void withdrawingWhatALaterFileStatedAgainRevisesNothing() {
        service.take(THREE_YEARS, data(2, paid(2011, 2013, 999)), data(3, paid(2011, 2013, 255)));

        assertThat(service.take(withdrawal(4, 2))).isEmpty();
    }

    @Test
    void aLayerFollowsItsTermsAndLeavesItsSourceAlone() {
        service.take(oneClaim(1, 2011, 400));

        assertThat(service.take(assumptions(2, "layers: {top: {attachment: 250, limit: 100}}")))
                .containsExactly("motor :: top 2011#1");
        assertThat(service.take(oneClaim(3, 2012, 300))).containsExactly("motor 2012#1", "motor :: top 2012#1");
        assertThat(service.take(assumptions(4, "{}")))
                .containsExactly("motor :: top 2011#2 empty", "motor :: top 2012#2 empty");
    }

    @Test
    void aRecalculationRevisesWhatItNamesWithTheSameCells() {
        service.take(THREE_YEARS);

        assertThat(service.take(recalculation(2, 2011, 2013))).containsExactly("motor 2011#2", "motor 2013#2");
        assertThat(latest(service).cells()).isEqualTo(THREE_YEARS.cells());
        assertThat(latest(service).cause()).isEqualTo(cause(2));
    }

    @Test
    void aRecalculationPassesOverAValuationThatHasNoLosses() {
        service.take(THREE_YEARS, data(2, paid(2011, 2014, 5)), withdrawal(3, 2));

        assertThat(service.take(recalculation(4, 2013, 2014, 2015))).containsExactly("motor 2013#2");
    }

    @Test
    void aChangeSentAgainPublishesWhatItDidThen() {
        List<SegmentSubmitted> history = history();
        List<List<Event>> first = history.stream().map(service::publish).toList();

        assertThat(history.stream().map(service::publish)).containsExactlyElementsOf(first);
    }

    @Test
    void oneBatchPublishesWhatManyDo() {
        List<Event> oneByOne =
                history().stream().map(service::publish).flatMap(List::stream).toList();

        assertThat(new MemoryService().publish(history().toArray(SegmentSubmitted[]::new)))
                .isEqualTo(oneByOne);
    }

    @Test
    void anyOrderWithRepeatsEndsInTheSameTriangle() {
        for (int seed = 0; seed < 50; seed++) {
            List<SegmentSubmitted> arrivals = new ArrayList<>(history());
            arrivals.addAll(history());
            Collections.shuffle(arrivals, new Random(seed));
            MemoryService shuffled = new MemoryService();

            arrivals.forEach(shuffled::publish);

            TriangleRevised last = latest(shuffled);
            assertThat(last.cells())
                    .as("seed %d", seed)
                    .containsExactly(
                            paid(2011, 2011, 100),
                            paid(2011, 2012, 205),
                            paid(2011, 2013, 250),
                            paid(2012, 2012, 110),
                            paid(2012, 2013, 220));
            assertThat(last.assumptions())
                    .map(version -> version.settings().path("seed").asInt())
                    .containsExactly(8);
            shuffled.take(recalculation(8, 2013));
            assertThat(latest(shuffled).dataRevision())
                    .as("each change was taken in once")
                    .isEqualTo(8);
        }
    }

    @Test
    void aChangeThatFollowsOneThatIsNotHeldAsksForIt() {
        service.take(THREE_YEARS);
        SegmentSubmitted third = data(5, paid(2011, 2013, 255)).following(3L);

        assertThat(service.publish(third)).containsExactly(new HistoryMissing("motor", 1));
        assertThat(service.take(data(3, paid(2011, 2013, 252)).following(1L), third))
                .containsExactly("motor 2013#2", "motor 2013#3");
        assertThat(service.changes).as("as ingest stores them").allMatch(change -> change.follows() == null);
    }

    @Test
    void lostRevisionsAreNotNumberedFromOneAgain() {
        service.take(THREE_YEARS, data(2, paid(2011, 2013, 252)));
        service.revisions.clear();

        assertThat(service.take(data(3, paid(2011, 2013, 255)))).containsExactly("motor 2013#3");
        assertThat(service.revisions).hasSize(5);
    }

    @Test
    void lostChangesGetTheNumbersThatTheyHad() {
        List<List<Event>> first = history().stream().map(service::publish).toList();
        service.changes.clear();

        assertThat(history().stream().map(service::publish)).containsExactlyElementsOf(first);
    }

    @Test
    void anotherSubmissionUnderATakenNumberIsNoRepeat() {
        service.take(THREE_YEARS);

        assertThatThrownBy(() ->
                        service.take(new SegmentSubmitted("motor", 1, cause(9), List.of(), List.of(), null, null)))
                .hasMessageContaining("ingest has lost some of its history");
    }

    private static List<SegmentSubmitted> history() {
        return List.of(
                THREE_YEARS,
                assumptions(2, "seed: 7"),
                data(3, paid(2011, 2012, 205)),
                recalculation(4, 2012, 2013),
                data(5, paid(2011, 2012, 999), paid(2011, 2014, 5)),
                withdrawal(6, 5),
                assumptions(7, "seed: 8"));
    }

    private static TriangleRevised latest(MemoryService service) {
        return service.triangles()
                .find("motor", Optional.empty(), Optional.empty())
                .orElseThrow()
                .triangle();
    }
}
