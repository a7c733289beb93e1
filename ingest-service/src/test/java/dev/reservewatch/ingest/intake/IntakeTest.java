package dev.reservewatch.ingest.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.ingest.submission.Receipt;
import java.util.List;
import org.junit.jupiter.api.Test;

class IntakeTest {
    private static final String QUARTERLY = "segment,origin,valuation,paid\nmotor,2011Q4,2011-12-31,1\n";

    private final MemoryService service = new MemoryService();

    @Test
    void onlyANewSegmentIsSentTheDefaultsWithItsData() {
        service.submit(1, "motor");
        service.assume("seed: 7");
        service.sent();

        service.submit(1, "marine", "motor");

        assertThat(service.sent()).map(IntakeTest::seeds).containsExactly("marine [7]", "motor unchanged");
    }

    @Test
    void defaultsReachEverySegmentAndOwnAssumptionsOnlyTheirs() {
        service.submit(1, "marine", "motor");
        service.sent();

        service.assume("{segment: 'motor :: top', seed: 8}");
        assertThat(service.sent()).map(IntakeTest::seeds).containsExactly("motor [8]");

        service.assume("seed: 7");
        assertThat(drained()).map(IntakeTest::seeds).containsExactly("marine [7]", "motor [7, 8]");
    }

    @Test
    void withdrawingAssumptionsBringsBackThoseThatTheyReplaced() {
        service.assume("{segment: motor, seed: 7}");
        Receipt mistake = service.assume("{segment: motor, seed: 8}");

        service.withdraw(mistake);

        assertThat(service.sent()).map(IntakeTest::seeds).containsExactly("motor [7]", "motor [8]", "motor [7]");
    }

    @Test
    void withdrawingDataTellsItsOwnSegmentsAlone() {
        service.submit(1, "aviation");
        Receipt mistake = service.submit(1, "marine", "motor");
        service.sent();

        service.withdraw(mistake);

        assertThat(drained())
                .extracting(SegmentSubmitted::segment, SegmentSubmitted::withdraws)
                .containsExactly(tuple("marine", 2L), tuple("motor", 2L));
    }

    @Test
    void onlyDataAndAssumptionsAreWithdrawnAndOnlyOnce() {
        Receipt data = service.submit(1, "motor");
        Receipt recalculation = service.recalculate(null, null, null);
        Receipt withdrawal = service.withdraw(data);

        assertThatThrownBy(() -> service.withdraw(data)).hasMessageEndingWith("is withdrawn already");
        assertThatThrownBy(() -> service.withdraw(withdrawal)).hasMessageStartingWith("a withdrawal cannot");
        assertThatThrownBy(() -> service.withdraw(recalculation)).hasMessageStartingWith("a recalculation cannot");
        assertThat(service.submissions.all).hasSize(3);
    }

    @Test
    void anotherCalendarIsRefusedUntilTheFirstIsWithdrawn() {
        Receipt annual = service.submit(1, "motor");

        assertThatThrownBy(() -> service.submit(QUARTERLY))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("already holds data");
        service.withdraw(annual);

        assertThat(service.submit(QUARTERLY).sequence()).isEqualTo(3);
    }

    @Test
    void theTrailWorkedOutAnewMatchesUntilAFileIsChanged() {
        Receipt data = service.submit(2, "marine", "motor");
        service.withdraw(service.assume("seed: 7"));
        service.recalculate("motor", null, null);

        assertThat(service.recorded)
                .map(SubmissionAccepted::kind)
                .containsExactly("data", "assumptions", "withdrawal", "recalculation");
        assertThat(service.trail.recomputed(0, 10)).isEqualTo(service.recorded);

        service.submissions.files.put(data.id(), new byte[] {1});
        assertThat(service.trail.recomputed(0, 10)).doesNotContain(service.recorded.get(0));
    }

    /** All that is published once the services have finished with each part in turn. */
    private List<SegmentSubmitted> drained() {
        for (int round = 0; round < 2; round++) {
            service.parts.finish("aviation", "marine", "motor");
            service.dispatcher.releaseMore();
        }
        return service.sent();
    }

    private static String seeds(SegmentSubmitted change) {
        return change.segment() + " "
                + (change.assumptions() == null
                        ? "unchanged"
                        : change.assumptions().stream()
                                .map(version -> version.settings().path("seed"))
                                .toList());
    }
}
