package dev.reservewatch.actuarial.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.Exclusion;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.development.Quantity;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Every expected figure is worked by hand. */
class TriangleDevelopmentTest {
    private static final Offset<Double> ROUNDING = within(1e-9);
    private static final TailAssumptions NO_TAIL = TailAssumptions.of(TailMethod.NONE);
    private static final Quantity COUNTS = Quantity.of(Measure.REPORTED_COUNT);

    private final Triangle counts = triangle("2010: 10 15 18", "2011: 20 40", "2012: 30");

    private static Triangle triangle(String... rows) {
        return Triangle.of(Sketch.paid(rows).experience(), Measure.PAID);
    }

    private static Outcome<TriangleDevelopment> develop(Triangle triangle, Quantity quantity, TailAssumptions tail) {
        return TriangleDevelopment.of(triangle, quantity, DevelopmentAssumptions.DEFAULT, tail);
    }

    private static double ultimate(Outcome<TriangleDevelopment> development, int year) {
        return development.orThrow().ultimate(Origin.year(year)).orThrow().amount();
    }

    @Test
    void countsDevelopWithAnExclusionAndATail() {
        DevelopmentAssumptions without2011 = DevelopmentAssumptions.DEFAULT.withExclusions(
                List.of(new Exclusion(Origin.year(2011), 12, null, null)));
        Outcome<TriangleDevelopment> development =
                TriangleDevelopment.of(counts, COUNTS, without2011, TailAssumptions.constant(1.1));

        assertThat(ultimate(develop(counts, COUNTS, NO_TAIL), 2012)).isCloseTo(30 * (55.0 / 30) * 1.2, ROUNDING);
        assertThat(ultimate(development, 2012)).isCloseTo(30 * 1.5 * 1.2 * 1.1, ROUNDING);
        DevelopmentWorking working = DevelopmentWorking.of(development.orThrow());
        assertThat(working.ages().get(0).links())
                .extracting(DevelopmentWorking.Ratio::use)
                .containsExactly(Link.Use.USED, Link.Use.EXCLUDED);
        assertThat(working.tail().factor()).isEqualTo(1.1);
    }

    @Test
    void aSeverityIsLossesOverCounts() {
        // Severities of 100, 120 and 132; 200 and 210; and 300.
        Triangle severity = triangle("2010: 1000 1800 2376", "2011: 4000 8400", "2012: 9000")
                .dividedBy(counts);

        assertThat(ultimate(
                        develop(severity, Quantity.rising("severities"), TailAssumptions.of(TailMethod.BONDY)), 2012))
                .isCloseTo(300 * (330.0 / 300) * 1.1 * 1.1, ROUNDING);
    }

    @Test
    void aRatioThatFallsHasACurveOfFactorsUnderOne() {
        // Factors of 0.8 and 0.9: what is taken off halves each year, so two years of tail are 0.95 and 0.975.
        Triangle ratio = triangle("2010: 250 200 180", "2011: 500 400", "2012: 300")
                .dividedBy(triangle("2010: 100 100 100", "2011: 200 200", "2012: 100"));
        Outcome<TriangleDevelopment> development =
                develop(ratio, Quantity.falling("ratios of reported to paid"), TailAssumptions.DEFAULT.withYears(2));

        assertThat(ultimate(development, 2012)).isCloseTo(3 * 0.8 * 0.9 * 0.95 * 0.975, ROUNDING);
    }

    @Test
    void recoveriesDevelopAlikeWithEitherSign() {
        Triangle gross = triangle("2010: 100 200 300", "2011: 100 200", "2012: 100");
        Triangle net = triangle("2010: 95 180 275", "2011: 90 175", "2012: 92");
        Quantity recoveries = Quantity.accumulating("recoveries");

        // Recoveries of 5, 20 and 25; 10 and 25; and 8.
        assertThat(ultimate(develop(gross.minus(net), recoveries, NO_TAIL), 2012))
                .isCloseTo(8 * 3 * 1.25, ROUNDING);
        assertThat(ultimate(develop(net.minus(gross), recoveries, NO_TAIL), 2012))
                .isCloseTo(-8 * 3 * 1.25, ROUNDING);
    }

    @Test
    void aRatioHasNoCellWhereASideIsMissingOrTheDivisorIsZero() {
        Triangle ratio =
                triangle("2010: 5 0 9 8", "2011: 4", "2012: 7").dividedBy(triangle("2010: 0 2 _ 4", "2011: 0"));

        assertThat(ratio.origins()).containsExactly(Origin.year(2010));
        assertThat(ratio.row(Origin.year(2010)).size()).isEqualTo(2);
        assertThat(ratio.atAge(Origin.year(2010), 24)).hasValue(0);
        assertThat(ratio.atAge(Origin.year(2010), 48)).hasValue(2);
    }

    @Test
    void aSeverityIsNotGrownFromNothingBeforeTheFirstAge() {
        Triangle stub = Triangle.of(
                Sketch.paid("2010: 100 120 132", "2011: 200 210", "2012: 300")
                        .cell("2013", "2013-03-31", Measure.PAID, 280)
                        .experience(),
                Measure.PAID);

        assertThat(develop(stub, Quantity.rising("severities"), NO_TAIL)
                        .orThrow()
                        .ultimate(Origin.year(2013))
                        .whyDeclined())
                .isEqualTo("Nothing shows how severities develop before 12 months.");
        assertThat(ultimate(develop(stub, COUNTS, NO_TAIL), 2013)).isGreaterThan(4 * 280);
    }

    @Test
    void messagesNameTheQuantityAndNeverLosses() {
        Triangle vanishing = triangle("2010: 4 0", "2011: 3");
        List<String> reasons = List.of(
                develop(triangle(), COUNTS, NO_TAIL).whyDeclined(),
                develop(triangle("2010: 4"), COUNTS, NO_TAIL).whyDeclined(),
                develop(counts, COUNTS, TailAssumptions.of(TailMethod.BOOKED)).whyDeclined(),
                develop(counts, COUNTS, TailAssumptions.of(TailMethod.ALL_PRIOR))
                        .whyDeclined(),
                develop(vanishing, COUNTS, TailAssumptions.of(TailMethod.BONDY)).whyDeclined(),
                develop(vanishing, COUNTS, NO_TAIL)
                        .orThrow()
                        .ultimate(Origin.year(2011))
                        .whyDeclined(),
                develop(triangle("2010: 0 2 3", "2011: 0 2", "2012: 1"), COUNTS, NO_TAIL)
                        .orThrow()
                        .ultimate(Origin.year(2012))
                        .whyDeclined());

        assertThat(reasons).allSatisfy(reason -> assertThat(reason).isNotEmpty().doesNotContain("loss"));
        assertThat(reasons.get(0)).isEqualTo("There are no reported claim counts.");
        assertThat(develop(vanishing, COUNTS, TailAssumptions.DEFAULT).orThrow().notesFrom(12))
                .extracting(Note::text)
                .singleElement()
                .asString()
                .startsWith("Reported claim counts: No tail is applied.");
    }
}
