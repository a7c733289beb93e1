package dev.reservewatch.ingest.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.platform.http.Api;
import java.util.List;
import org.junit.jupiter.api.Test;

class DispatcherTest {
    private final MemoryService service = new MemoryService();

    @Test
    void aBulkLoadGoesOutAsTheWindowEmpties() {
        service.submit(4, "a", "b", "c", "d", "e");
        assertThat(sent()).containsExactly("a1", "b1");

        service.dispatcher.releaseMore();
        assertThat(sent()).isEmpty();

        finish("b");
        assertThat(sent()).containsExactly("c1");

        finish("a", "c");
        assertThat(sent()).containsExactly("d1", "e1");
    }

    @Test
    void newsOfProgressReleasesNothingUntilHalfTheWindowIsFree() {
        service.submit(2, "a", "b", "c", "d", "e", "f", "g");
        assertThat(sent()).containsExactly("a1", "b1", "c1", "d1");

        finish("a");
        assertThat(sent()).isEmpty();
        finish("b");
        assertThat(sent()).containsExactly("e1", "f1");
    }

    @Test
    void theTimerUsesWhateverRoomASlowSegmentLeaves() {
        service.submit(6, "slow");
        service.submit(1, "a", "b", "c", "d");
        sent();

        finish("a", "b");
        service.dispatcher.releaseMore();

        assertThat(sent()).containsExactly("c2", "d2");
    }

    @Test
    void aPartHeavierThanTheWindowStillGoes() {
        service.submit(9, "a", "b");
        assertThat(sent()).containsExactly("a1");

        finish("a");
        assertThat(sent()).containsExactly("b1");
    }

    @Test
    void aSmallSubmissionOvertakesOtherSegmentsButNeverItsOwn() {
        service.submit(4, "a", "b", "c", "d");
        sent();

        service.submit(1, "d", "z");
        assertThat(sent()).containsExactly("d1", "d2", "z2");

        finish("a", "b", "d", "z");
        assertThat(sent()).containsExactly("c1");
    }

    @Test
    void oneSegmentGoesAtOnceHoweverLarge() {
        service.submit(4, "a", "b", "c");
        sent();

        service.submit(20, "z");

        assertThat(sent()).containsExactly("z2");
    }

    @Test
    void aRecalculationWeighsTheRunsThatItNames() {
        service.submit(2, "a", "b", "c", "d", "e");
        finish("a", "b", "c", "d");
        finish("e");
        sent();

        service.recalculate(null, null, null);

        assertThat(sent()).containsExactly("a2", "b2", "c2", "d2");
    }

    @Test
    void tooLongABacklogTurnsSubmissionsAwayUntilItShortens() {
        service.submit(51, "a", "b");

        assertThatThrownBy(() -> service.submit(1, "z")).isInstanceOf(Api.Overloaded.class);
        finish("a");

        assertThat(service.submit(1, "z").sequence()).isEqualTo(2);
    }

    private void finish(String... segments) {
        service.parts.finish(segments);
        service.dispatcher.releaseNextLot();
    }

    /** Each as its segment and the number of its submission. */
    private List<String> sent() {
        return service.sent().stream()
                .map(change -> change.segment() + change.sequence())
                .toList();
    }
}
