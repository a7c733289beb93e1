package dev.reservewatch.actuarial.premium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.reference.KnownBooks;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PremiumsTest {
    private static final Origin NEWEST = Origin.year(2025);

    @Test
    void growthDoesNotPassNineMonthsOffAsAYear() {
        Run run = Runs.latest(KnownBooks.experience("premium-grow"));

        assertThat(run.study().premiums().of(Origin.year(2024)).orElseThrow())
                .isCloseTo(2077.2619 / 0.75, within(1e-9));
        assertThat(run.indication("selected").line("2024").ultimate()).isCloseTo(1939, withinPercentage(1));
    }

    @Test
    void aGuessIsNotedWhereverItReaches() {
        Run run = Runs.latest(KnownBooks.experience("premium-grow"));

        assertThat(guessesPremium(run.indication("selected").line("2024"))).isTrue();
        assertThat(guessesPremium(run.indication("selected").total())).isTrue();
        assertThat(guessesPremium(run.indication("paid-cape-cod").line("2023"))).isTrue();
        assertThat(guessesPremium(run.indication("paid-bf").line("2023"))).isFalse();
        assertThat(guessesPremium(run.indication("paid-chain-ladder").total())).isFalse();
    }

    @Test
    void aStatedBasisIsNoGuess() {
        Run run = Runs.latest(KnownBooks.experience("premium-grow"), "premiumBasis: earned-to-date");

        assertThat(run.indications()).noneMatch(indication -> guessesPremium(indication.total()));
    }

    @Test
    void premiumThatWasLeftStandingIsTheWholeYearsHoweverSmall() {
        Run run = Runs.latest(KnownBooks.experience("premium-once-shrink"));

        assertThat(run.indication("paid-bf").total().ultimate()).isCloseTo(3900, withinPercentage(1));
        assertThat(guessesPremium(run.indication("paid-bf").total())).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "2023: 25 50 75 100,    2024: 25 50 75 100,    2025: 90,     360, false",
        "2023: 100 100 100 100, 2024: 100 100 100 100, 2025: 20,      20, false",
        "2023: 25 50 75 100,    2024: _ _ _ 100,       2025: 90,     360, false",
        "2023: 25 50 75 100,    2024: 25,              2025: 30,     120, false",
        "2023: 20 45 70 100,    2024: 40 90 140 200,   2025: 80,     400, false",
        "2023: 25 50 75 100,    2024: 100 100 100 100, 2025: 30,      30, true",
        "2023: 25 50 75 100,    2024: 25 50 75 100,    2025: 110 110, 110, true"
    })
    void theHistoryDecides(String first, String second, String newest, double whole, boolean guessed) {
        Premiums premiums = Sketch.ages(3, 3)
                .rows(Measure.PAID, "2023: 1 2 3 4", "2024: 1 2 3 4", "2025: 1 2")
                .rows(Measure.PREMIUM, first, second, newest)
                .run()
                .study()
                .premiums();

        assertThat(premiums.of(NEWEST).orElseThrow()).isCloseTo(whole, within(1e-9));
        assertThat(premiums.reading(NEWEST).orElseThrow().guessed()).isEqualTo(guessed);
    }

    /** A year's 1,000 had losses of 300 by its end. Three months' 450 would have 34 to 135, and a year's a quarter of that. */
    @ParameterizedTest
    @CsvSource({"60, 1800", "11, 450"})
    void withNoHistoryTheLossesTellAShrunkenYearFromAQuarter(double losses, double whole) {
        Premiums premiums = Sketch.paid("2024: 300")
                .premium(1000)
                .cell("2025", "2025-03-31", Measure.PAID, losses)
                .cell("2025", "2025-03-31", Measure.PREMIUM, 450)
                .run()
                .study()
                .premiums();

        assertThat(premiums.of(NEWEST)).hasValue(whole);
        assertThat(premiums.notes(NEWEST)).extracting(Note::kind).containsExactly(Note.Kind.GUESS);
    }

    private static boolean guessesPremium(Line line) {
        return line.notes().stream()
                .anyMatch(note -> note.kind() == Note.Kind.GUESS && note.text().contains("premium"));
    }
}
