package dev.reservewatch.actuarial.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.Exclusion;
import dev.reservewatch.actuarial.assumptions.SelectedAssumptions;
import dev.reservewatch.actuarial.assumptions.SelectedAssumptions.Fixed;
import dev.reservewatch.actuarial.assumptions.SelectedAssumptions.Weighting;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A note arrives, with its kind, on every blend and total in which its figure has weight, and on no other. */
class NotesTest {
    private static final Note NO_TAIL =
            Note.fallback("Paid losses: No tail is applied. A curve needs two factors above 1 to fit, and has 1.");
    private static final Note ZERO = Note.remark("With no paid losses yet, chain ladder gives zero.");

    private static Sketch growing() {
        return Sketch.paid("2010: 100 150 165 170", "2011: 110 170 185", "2012: 120 175", "2013: 0");
    }

    private static Assumptions selecting(BasisAssumptions basis, List<Weighting> weights, List<Fixed> overrides) {
        Assumptions usual = Assumptions.DEFAULT;
        return new Assumptions(
                basis,
                basis,
                usual.relativeUnpaid(),
                new SelectedAssumptions(weights, overrides),
                null,
                usual.layers(),
                usual.alerts(),
                usual.tags(),
                null,
                usual.units(),
                usual.premiumBasis(),
                usual.seed());
    }

    private static Weighting weighting(Map<String, Double> methods) {
        return new Weighting(null, null, null, new TreeMap<>(methods), "By judgment");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "paid-chain-ladder",
                "paid-bf",
                "paid-benktander",
                "paid-cape-cod",
                "expected-loss",
                "paid-whole-triangle",
                "paid-whole-triangle-bf",
                "paid-mack",
                "paid-bootstrap",
                "relative-unpaid-1",
                "selected"
            })
    void aNoteOnTheTailReachesEveryTotalThatRestsOnIt(String method) {
        String[] paid = {"2010: 100 150 150", "2011: 110 170", "2012: 120"};
        Experience data = Sketch.paid(paid).premium(300).experience();
        if (method.startsWith("relative")) {
            data = Sketch.paid(paid)
                    .rows(Measure.REPORTED, "2010: 140 160 160", "2011: 150 180", "2012: 170")
                    .experience();
        }
        Run run = Run.of(
                data,
                data.valuations().last(),
                Assumptions.DEFAULT,
                List.of(Methods.named(method).orElseThrow()));

        String subject = method.startsWith("relative") ? "Reported" : "Paid";
        assertThat(run.indication(method).total().notes())
                .contains(Note.fallback(NO_TAIL.text().replace("Paid", subject)));
    }

    @Test
    void theMechanicalAverageHasTheNotesOfItsPartsOnce() {
        String[] rows = {"2010: 100 150 150", "2011: 110 170", "2012: 0"};
        Indication average = Sketch.paid(rows)
                .rows(Measure.REPORTED, "2010: 140 160 160", "2011: 150 180", "2012: 170")
                .premium(300)
                .run(BasisAssumptions.DEFAULT)
                .indication("mechanical-average");

        assertThat(average.line("2012").notes()).containsExactly(ZERO);
        assertThat(average.total().notes())
                .containsOnlyOnce(NO_TAIL)
                .anyMatch(note -> note.text().startsWith("Reported losses: No tail"))
                .anyMatch(note -> note.text().startsWith("Paid losses a year earlier: No tail"));
    }

    @Test
    void theDefaultBlendSaysThatItCappedTheBookedTail() {
        Run run = growing().cell("2010", "2013-12-31", Measure.BOOKED, 680).run(Assumptions.DEFAULT);

        // At 48 months the bound is 1 + 0.3 * (120 / 48)^2.
        assertThat(run.indication("selected").line("2013").notes()).containsExactly(ZERO);
        assertThat(run.indication("selected").total().notes())
                .containsExactly(
                        Note.cap("Paid losses: The booked tail of 4.0000 is held at 2.8750 (for 2010 to 2012)."),
                        Note.remark("With no paid losses yet, chain ladder gives zero (for 2013)."));
    }

    @Test
    void aMethodOutsideTheMiddleOfTheMedianLeavesNoNote() {
        // For 2012, paid chain ladder gives 0, reported chain ladder 200, and the two Cape Cods lie around that.
        Run run = Sketch.paid("2010: 100 150 160", "2011: 100 150", "2012: 0")
                .rows(Measure.REPORTED, "2010: 128 160 160", "2011: 128 160", "2012: 160")
                .premium(200)
                .run();

        assertThat(run.indication("paid-chain-ladder").line("2012").notes()).containsExactly(ZERO);
        assertThat(run.indication("selected").line("2012").ultimate()).isPositive();
        assertThat(run.indication("selected").total().note()).doesNotContain("gives zero");
    }

    @Test
    void weightsBringTheNotesOfTheMethodsThatHaveWeight() {
        Sketch data = growing().premium(300);
        Function<Double, Line> newest = weight -> data.run(selecting(
                        Sketch.noTail(),
                        List.of(weighting(Map.of("paid-chain-ladder", weight, "paid-bf", 1.0))),
                        List.of()))
                .indication("selected")
                .line("2013");

        assertThat(newest.apply(1.0).notes()).containsExactly(Note.remark("Weighted: By judgment."), ZERO);
        assertThat(newest.apply(1.0).note()).isEqualTo("Weighted: By judgment. " + ZERO.text());
        assertThat(newest.apply(0.0).notes()).containsExactly(Note.remark("Weighted: By judgment."));
    }

    @Test
    void anOverrideDropsTheNotesOfWhatItReplaces() {
        Run run = growing()
                .run(selecting(
                        Sketch.noTail(), List.of(), List.of(new Fixed("2013", 190.0, null, "One large claim."))));

        assertThat(run.indication("selected").total().notes())
                .containsExactly(Note.remark("Overridden: One large claim (for 2013)."));
    }

    @Test
    void aNoteOnOneFactorIsAboutTheOriginsThatHaveYetToPassIt() {
        BasisAssumptions excluding = Sketch.noTail()
                .withDevelopment(
                        DevelopmentAssumptions.DEFAULT.withExclusions(List.of(new Exclusion(null, 24, null, null))));
        Line total = Sketch.paid("2010: 100 150 165", "2011: 110 170", "2012: 120")
                .run(excluding)
                .indication("paid-chain-ladder")
                .total();

        assertThat(total.notes())
                .containsExactly(
                        Note.fallback(
                                "Paid losses: There is no link ratio at 24 months, so no development is assumed there (for 2011 to 2012)."));
    }

    @Test
    void premiumHasNoWeightInAnOriginThatIsFullyDeveloped() {
        Indication bf = Sketch.paid("2010: 100 150", "2011: 110")
                .premium(-300)
                .run(Sketch.noTail().withExpectedLossRatio(0.6))
                .indication("paid-bf");

        assertThat(bf.total().notes()).containsExactly(Note.remark("The premium is negative (for 2011)."));
    }

    @Test
    void thePriorRowsGuessesReachTheSelectedTotal() {
        // Premium doubles each year, which is more than a derived growth may be.
        Run run = growing()
                .cell("2009 & prior", "2010-12-31", Measure.PAID, 500)
                .cell("2009 & prior", "2013-12-31", Measure.PAID, 590)
                .rows(Measure.PREMIUM, "2010: 100", "2011: 200", "2012: 400", "2013: 800")
                .run(Assumptions.DEFAULT);

        assertThat(run.indication("selected").total().notes())
                .contains(
                        Note.guess(
                                "Earlier premiums are carried back at a derived growth of 15.0% a year (for the prior row)."),
                        Note.cap("The data's growth of 100.0% is held at 15.0% (for the prior row)."));
    }

    @Test
    void aDeclinedLineHasOneRefusal() {
        Line total = growing().run().indication("paid-bf").total();

        assertThat(total.notes()).containsExactly(Note.refusal("There is no premium."));
    }

    @Test
    void aTotalOfManyOriginsStaysShort() {
        Sketch data = Sketch.ages(1, 1);
        List<Fixed> overrides = new ArrayList<>();
        for (int i = 0; i < 480; i++) {
            Origin origin = Origin.parse("1980-01").plus(i);
            data.cell(origin.label(), "2019-12-31", Measure.PAID, i % 2);
            if (i % 2 == 1) {
                overrides.add(new Fixed(origin.label(), 5.0, null, "Claim " + i));
            }
        }
        Assumptions assumptions = selecting(BasisAssumptions.DEFAULT, List.of(), overrides);
        Line total = Run.of(data.experience(), LocalDate.of(2019, 12, 31), assumptions, List.of(Methods.SELECTED))
                .indication("selected")
                .total();

        assertThat(total.notes())
                .hasSize(6)
                .contains(
                        Note.fallback(
                                "No method can develop the losses, so the selection is the losses to date, with no IBNR (for 1980-01, 1980-03, 1980-05, 1980-07 and 236 more)."),
                        Note.remark("Overridden: Claim 1 (for 1980-02)."),
                        Note.remark(
                                "The rows show 236 more remarks (for 1980-10, 1980-12, 1981-02, 1981-04 and 232 more)."));
    }

    @Test
    void aLineEqualsOneMadeFromItsTextAlone() {
        Line typed = Line.of("2010", 1.0, null, 2.0, null, List.of(Note.cap("Held."), Note.guess("Guessed.")));
        Line plain = new Line("2010", 1.0, null, 2.0, null, "Held. Guessed.");

        assertThat(typed).isEqualTo(plain).hasSameHashCodeAs(plain);
        assertThat(plain.notes()).containsExactly(Note.remark("Held. Guessed."));
        assertThatThrownBy(() -> new Line("2010", 1.0, null, 2.0, null, "Held.", typed.notes()))
                .hasMessageContaining("2010");
    }

    @Test
    void theBootstrapRefusesATriangleOfZeros() {
        Experience data = Sketch.paid("2010: 10 0", "2011: 0").experience();
        Run run = Run.of(
                data,
                data.valuations().last(),
                Assumptions.DEFAULT,
                List.of(Methods.named("paid-bootstrap").orElseThrow()));

        assertThat(run.indication("paid-bootstrap").total().notes())
                .containsExactly(Note.refusal("Every fitted cell is zero, so there are no residuals to draw from."));
    }
}
