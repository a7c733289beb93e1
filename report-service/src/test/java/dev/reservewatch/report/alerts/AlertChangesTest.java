package dev.reservewatch.report.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.alert.Finding;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions;
import dev.reservewatch.events.AlertEvent;
import dev.reservewatch.events.Cause;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.formats.runs.Results;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlertChangesTest {
    private static final LocalDate DATE = LocalDate.of(2025, 12, 31);
    private static final Alert.Acknowledgement SEEN =
            new Alert.Acknowledgement(new UUID(0, 9), "actuary", Instant.EPOCH, "Seen");
    private static final Alert HELD = held("emergence");

    @Test
    void anAlertThatSaysTheSameIsLeftAlone() {
        assertThat(changes(HELD, finding("paid", 110, "Moved by 110")).events()).isEmpty();
    }

    /** It was acknowledged at 100, and stands at 110: the limit of a quarter runs from the 100. */
    @ParameterizedTest
    @CsvSource({"125, true", "126, false", "40, true"})
    void anAcknowledgementCarriesOverUntilTheStakeHasGrownByAQuarter(double stake, boolean carries) {
        AlertChanges changes = changes(HELD, finding("paid", stake, "Moved again"));

        assertThat(changes.superseded()).containsExactly(HELD.id());
        assertThat(changes.cleared()).isEmpty();
        assertThat(changes.raised())
                .singleElement()
                .extracting(AlertChanges.Raise::acknowledgement)
                .isEqualTo(carries ? SEEN.id() : null);
    }

    @Test
    void anAlertOnTheOtherBasisReplacesNothing() {
        AlertChanges changes = changes(HELD, finding("reported", 110, "Moved by 110"));

        assertThat(changes.cleared()).containsExactly(HELD);
        assertThat(changes.raised().get(0).alert().supersedes()).isNull();
        assertThat(changes.raised().get(0).acknowledgement()).isNull();
    }

    @Test
    void aRunDoesNotClearAnOverdueAlert() {
        assertThat(changes(held("overdue")).superseded()).isEmpty();
    }

    @Test
    void anOverdueAlertStakesTheSizeOfTheReserve() {
        AlertEvent.Raised alert = new Overdue("x", DATE, LocalDate.of(2026, 2, 14), -1234.6, null, 1).alert();

        assertThat(alert.atStake()).isEqualTo(1234.6);
        assertThat(alert.message()).contains("2025-12-31", "2026-02-14", "1,235");
    }

    private static Alert held(String rule) {
        return new Alert(
                new UUID(0, 1),
                "x",
                DATE,
                1,
                rule,
                "paid",
                110,
                null,
                1,
                "Moved by 110",
                "acknowledged",
                Instant.EPOCH,
                null,
                SEEN);
    }

    private static Finding finding(String basis, double stake, String message) {
        return new Finding(AlertAssumptions.Rule.EMERGENCE, basis, stake, message);
    }

    private static AlertChanges changes(Alert held, Finding... findings) {
        Cause cause = new Cause(new UUID(0, 2), "submitter", Instant.EPOCH, null, null);
        RunComputed run = new RunComputed(
                new TriangleRevised("x", DATE, 2, 2, cause, List.of(), List.of(), List.of(), List.of()),
                "1",
                1,
                Results.of(List.of()),
                new RawJson("{}"),
                new RunComputed.Profile(new TreeMap<>(), null, 1, null, null, 0),
                List.of(),
                List.of(findings),
                null,
                null,
                null);
        return AlertChanges.of(run, List.of(held), given -> 100);
    }
}
