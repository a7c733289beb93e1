package dev.reservewatch.actuarial.development;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.Exclusion;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorsTest {
    // Ratios of 3, 2, 1.5 and 1.5, oldest first.
    private final Sketch data =
            Sketch.paid("2007: 100 300", "2008: 200 400", "2009: 100 150", "2010: 400 600", "2011: 1");

    @ParameterizedTest
    @CsvSource({
        "VOLUME, , false, 1.8125",
        "SIMPLE, , false, 2",
        "REGRESSION, , false, 1.659090909090909",
        "GEOMETRIC, , false, 1.916829312738817",
        "VOLUME, 2, false, 1.5",
        "SIMPLE, , true, 1.75",
        "SIMPLE, 2, true, 1.5",
        "SIMPLE, 3, true, 1.5"
    })
    void averages(Average average, Integer periods, boolean excludeHighLow, double expected) {
        DevelopmentAssumptions rule = DevelopmentAssumptions.DEFAULT.withAveraging(
                new FactorChoice.Averaged(average, periods, excludeHighLow));

        assertThat(first(rule).selected()).isCloseTo(expected, within(1e-12));
    }

    @Test
    void namedExclusionsComeBeforeTheWindowAndThatBeforeHighAndLow() {
        DevelopmentWorking.Age age = first(DevelopmentAssumptions.DEFAULT
                .withAveraging(new FactorChoice.Averaged(Average.SIMPLE, 3, true))
                .withExclusions(List.of(new Exclusion(Origin.year(2010), 12, null, "One large claim"))));

        assertThat(age.links())
                .extracting(DevelopmentWorking.Ratio::use)
                .containsExactly(Link.Use.HIGH, Link.Use.USED, Link.Use.LOW, Link.Use.EXCLUDED);
        assertThat(age.selected()).isEqualTo(2);
    }

    @Test
    void aFactorForAnAgeThatTheTriangleLacksIsDeclined() {
        DevelopmentAssumptions offGrid =
                DevelopmentAssumptions.DEFAULT.withFactors(Map.of(15, new FactorChoice.Given(2)));

        assertThat(data.run(Sketch.noTail().withDevelopment(offGrid))
                        .indication("paid-chain-ladder")
                        .total()
                        .note())
                .contains("15 months");
    }

    private DevelopmentWorking.Age first(DevelopmentAssumptions rule) {
        return data.run(Sketch.noTail().withDevelopment(rule))
                .working()
                .paid()
                .ages()
                .get(0);
    }
}
