package dev.reservewatch.actuarial.liability;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SumOfSegmentsTest {
    @Test
    void itWaitsForAPartThatIsLateButNotForOneThatHadNotBegun() {
        Experience sum = sum(Sketch.paid("2010: 10 20 30", "2011: 1 2"), Sketch.paid("2011: 100"));

        assertThat(sum.valuations()).extracting(LocalDate::getYear).containsExactly(2010, 2011);
        assertThat(Triangle.of(sum, Measure.PAID).latest(Origin.year(2011))).hasValue(101);
        assertThat(Triangle.of(sum, Measure.PAID).latest(Origin.year(2010))).hasValue(20);
    }

    @Test
    void whatOnePartLacksIsUnknownAndPremiumHolds() {
        Experience sum = sum(
                Sketch.paid("2010: 10 20").rows(Measure.REPORTED, "2010: 15 25").rows(Measure.PREMIUM, "2010: 50"),
                Sketch.paid("2010: 1 2").rows(Measure.PREMIUM, "2010: 5 6"));

        assertThat(Triangle.of(sum, Measure.REPORTED).origins()).isEmpty();
        assertThat(Triangle.of(sum, Measure.PREMIUM).latest(Origin.year(2010))).hasValue(56);
    }

    @Test
    void onePartsPriorRowTakesInTheOthersOldOrigins() {
        Experience sum = sum(
                Sketch.paid("2011: 7").cell("2010 & prior", "2011-12-31", Measure.PAID, 500),
                Sketch.paid("2010: _ 20", "2011: 1"));

        assertThat(sum.cells())
                .extracting(cell -> cell.origin() + " " + cell.amounts().get(Measure.PAID))
                .containsExactly("2010 & prior 520", "2011 8");
    }

    private static Experience sum(Sketch... parts) {
        return Experience.of(
                SumOfSegments.of(Stream.of(parts).map(Sketch::experience).toList()));
    }
}
