package dev.reservewatch.actuarial.selected;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.reference.CanonicalCsv;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One tiny or odd origin does not multiply, or zero, the default selection. */
class ThinBooksTest {
    /** The oldest origin goes from 1 to 0, or to 40. The other four have premium of 6,200, at a loss ratio near 70%. */
    @ParameterizedTest
    @ValueSource(strings = {"zero", "thin"})
    void aTinyOriginHasLittleWeight(String segment) {
        Line total = Runs.latest(book("selected-" + segment + ".csv").get(segment))
                .indication("selected")
                .total();

        assertThat(total.ultimate()).isCloseTo(4_400, withinPercentage(2.5));
        assertThat(total.notes())
                .anyMatch(
                        note -> note.kind() == Note.Kind.FALLBACK && note.text().contains("tiny origins"));
    }

    /** Unpaid was 86 million before one origin paid 20 million late. The other nine may not cost as much again. */
    @ParameterizedTest
    @ValueSource(strings = {"oldest", "second"})
    void oneLatePaymentIsNotRepeatedInEveryOrigin(String segment) {
        Line total = Runs.latest(book("oldest-origin.csv").get(segment))
                .indication("selected")
                .total();

        assertThat(total.unpaid()).isBetween(86e6, 86e6 + 20e6);
        assertThat(total.notes()).anyMatch(note -> note.kind() == Note.Kind.CAP);
    }

    @Test
    void chainLadderStaysTheTextbooks() {
        Run run = Runs.latest(book("selected-thin.csv").get("thin"), "tail: {method: none}");

        assertThat(run.indication("paid-chain-ladder").line("2021").ultimate()).isCloseTo(900 * 40, within(1e-9));
    }

    @Test
    void writingOutTheUsualLengthKeepsTheBookedTail() {
        Sketch booked = Sketch.paid("2023: 100 200", "2024: 100").cell("2023", "2024-12-31", Measure.BOOKED, 250);

        Run run = Runs.latest(booked.experience(), "tail: {years: 20}");

        assertThat(run.indication("selected").total().ultimate()).isCloseTo(500, within(1e-9));
    }

    @Test
    void aTinyOriginsReleaseDoesNotTakeDownALargeOnesCaseReserves() {
        Sketch book = Sketch.paid("2023: 2 3", "2024: 4600").rows(Measure.REPORTED, "2023: 27 3", "2024: 17400");

        assertThat(Runs.latest(book.experience())
                        .indication("selected")
                        .line("2024")
                        .ultimate())
                .isEqualTo(17_400);
    }

    @Test
    void aBookInItsFirstHalfYearHoldsItsCaseReserves() {
        Sketch book = Sketch.ages(3, 3).rows(Measure.PAID, "2024: 8 30").rows(Measure.REPORTED, "2024: 15 58");

        Indication earned = Runs.only(
                Runs.latest(book.experience()).earned(),
                indication -> indication.method().equals("selected"));

        assertThat(earned.total().unpaid()).isEqualTo(28);
    }

    /** The curve through four quarters' factors gives a tail of many thousands. */
    @Test
    void aPriorRowWithNoHistoryDoesNotLiftTheTailsBound() {
        Sketch book = Sketch.ages(3, 3)
                .rows(Measure.PAID, "2015: 7149 23553 45028 131377")
                .cell("2014 & prior", "2015-12-31", Measure.PAID, 0);

        Indication selected = Runs.latest(book.experience()).indication("selected");

        assertThat(selected.line("2015").ultimate()).isCloseTo(131_377 * 31, withinPercentage(1e-6));
        assertThat(selected.total().notes()).anyMatch(note -> note.kind() == Note.Kind.CAP);
    }

    @Test
    void steadyRatiosAreLeftAlone() {
        Sketch steady = Sketch.paid("2021: 100 200 260 286", "2022: 100 200 260", "2023: 100 200", "2024: 100");

        Line total = Runs.latest(steady.experience(), "tail: {method: none}")
                .indication("selected")
                .total();

        assertThat(total.ultimate()).isCloseTo(4 * 286, within(1e-9));
        assertThat(total.notes()).isEmpty();
    }

    /** Every origin gets back a tenth in its second year. */
    @Test
    void recoveriesThatTheDataShowsAreSelectedAndSaid() {
        Sketch salvage = Sketch.paid("2021: 100 90 90 90", "2022: 100 90 90", "2023: 100 90", "2024: 100");

        Line newest = Runs.latest(salvage.experience(), "tail: {method: none}")
                .indication("selected")
                .line("2024");

        assertThat(newest.unpaid()).isCloseTo(-10, within(1e-9));
        assertThat(newest.note()).contains("recoveries", "older origins fell");
    }

    @Test
    void oneRefundIsNoEvidenceOfMore() {
        Sketch refund = Sketch.paid("2021: 100 102 102 102", "2022: 100 60 60", "2023: 100 101", "2024: 100");

        Line newest = Runs.latest(refund.experience()).indication("selected").line("2024");

        assertThat(newest.unpaid()).isZero();
        assertThat(newest.note()).contains("shows no recoveries");
    }

    private static SortedMap<String, Experience> book(String name) {
        return CanonicalCsv.segments(Sources.text(
                Sources.ROOT.resolve("libs/actuarial/src/test/resources/books").resolve(name)));
    }
}
