package dev.reservewatch.actuarial.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.assumptions.SeverityAssumptions;
import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.reference.SyntheticClaims;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Origin;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The layer methods on claims whose truth is known. Set -Dregenerate to write examples/excess-claims anew. */
class ClaimsTest {
    private static final String LAYER = "layer: {attachment: 250000, limit: 250000, dataLimit: 100000, trend: 0.05}";

    @Test
    void theExampleIsWhatTheSeedGives() throws IOException {
        Path file = Sources.example("excess-claims", "data.csv");
        String listings = SyntheticClaims.listings(3, 2018, 8, 90, 60_000);
        if (System.getProperty("regenerate") != null) {
            Files.writeString(file, listings);
        }

        assertThat(file).hasContent(listings);
    }

    @Test
    void everyMethodComesCloseOnManyClaims() {
        Run run = run(SyntheticClaims.parse(SyntheticClaims.listings(1, 2016, 10, 1_500, 60_000)), LAYER);
        // The mean cost in the layer of a Pareto claim that starts at x, over the ten origins.
        double truth = IntStream.range(0, 10)
                .mapToDouble(year -> 1_500
                        * Math.pow(60_000 * Math.pow(1.05, year) / 250_000, 1.7)
                        * 250_000
                        / 0.7
                        * (1 - Math.pow(0.5, 0.7)))
                .sum();

        assertThat(run.indications())
                .filteredOn(indication -> indication.method().matches("layer-.*|selected"))
                .hasSize(11)
                .allSatisfy(indication -> assertThat(indication.total().ultimate())
                        .as(indication.method() + indication.total().note())
                        .isCloseTo(truth, withinPercentage(10)));
    }

    @ParameterizedTest
    @EnumSource(SeverityAssumptions.Family.class)
    void aFitRecoversItsParameters(SeverityAssumptions.Family family) {
        Random random = new Random(5);
        DoubleSupplier draw = () -> switch (family) {
            case PARETO -> 100 * Math.pow(1 - random.nextDouble(), -1 / 1.8);
            case TWO_PARAMETER_PARETO -> 300 * Math.pow(1 - random.nextDouble(), -1 / 2.5) - 300;
            case LOGNORMAL -> Math.exp(5 + 1.2 * random.nextGaussian());
        };
        SeverityFit fit = SeverityFit.of(
                        family,
                        List.of(new SeverityFit.Sample(
                                100,
                                DoubleStream.generate(draw)
                                        .filter(size -> size > 100)
                                        .limit(10_000)
                                        .boxed()
                                        .toList())))
                .orThrow();

        if (fit.parameters() instanceof SizeOfLoss.Pareto pareto) {
            assertThat(pareto.q())
                    .isCloseTo(family == SeverityAssumptions.Family.PARETO ? 1.8 : 2.5, withinPercentage(8));
            assertThat(pareto.b()).isCloseTo(family == SeverityAssumptions.Family.PARETO ? 0 : 300, within(50.0));
        } else {
            assertThat(((SizeOfLoss.Lognormal) fit.parameters()).mu()).isCloseTo(5, within(0.1));
            assertThat(((SizeOfLoss.Lognormal) fit.parameters()).sigma()).isCloseTo(1.2, within(0.05));
        }
        assertThat(fit.kolmogorovSmirnov()).isLessThan(fit.critical());
    }

    /** Two claims of 200 and 400 that stay or double, and six more to come, in a layer of 250 over 250. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            monte-carlo     | poisson           | q: 2                                   | 20
            latin-hypercube | negative-binomial | q: 2                                   | 20
            latin-hypercube | normal            | q: 2, policyLimits: {200: 1, 400: 1}   | 7.5
            monte-carlo     | poisson           | mu: 4.6051702, sigma: 1                | 50.35
            """)
    void theSimulationsMeanIsTheClosedForm(String sampling, String counts, String severity, double perUnreportedClaim) {
        Run run = run(
                List.of(listing(2020, claim(1, 2020, 200), claim(2, 2020, 400))),
                "layer: {attachment: 250, limit: 250, dataLimit: 100, toUltimate: {known-claims: {12: 1.5}, large-count: {12: 4}}, severity: {%s}, simulation: {trials: 100000, sampling: %s, counts: %s, countVariance: 1.1, factors: {12: [1, 1.2]}}}"
                        .formatted(severity, sampling, counts));
        Line total = run.indication("layer-simulation").total();

        assertThat(total.ultimate())
                .isCloseTo(
                        150.0 / 2 + (150 + 250) / 2.0 + 6 * perUnreportedClaim,
                        within(4 * total.stdError() / Math.sqrt(100_000)));
        assertThat(run.indication("layer-frequency-severity").total().ultimate())
                .isCloseTo(8 * perUnreportedClaim, within(0.1));
    }

    @Test
    void theAggregateLimitHoldsLossesAndEstimates() {
        Run run = run(
                List.of(
                        listing(2020, claim(1, 2020, 900), claim(2, 2020, 400)),
                        listing(2021, claim(3, 2021, 300), claim(1, 2020, 900), claim(2, 2020, 450))),
                "layer: {attachment: 250, limit: 250, aggregateLimit: 420, byOrigin: {2021: {attachment: 200, limit: 80}}, toUltimate: {layer: {12: 2, 24: 2}}}");

        assertThat(run.indication("layer-development").lines())
                .extracting(Line::reported, Line::ultimate)
                .containsExactly(tuple(420.0, 420.0), tuple(80.0, 160.0), tuple(500.0, 580.0));
    }

    private static Claim claim(long code, int origin, long reported) {
        return new Claim(code, Origin.year(origin), null, BigDecimal.valueOf(reported));
    }

    private static Listing listing(int year, Claim... claims) {
        return new Listing(LocalDate.of(year, 12, 31), List.of(claims));
    }

    private static Run run(List<Listing> listings, String settings) {
        return Runs.latest(
                SegmentData.NONE
                        .plus(List.of(), listings)
                        .layer(Settings.of(settings).layer(), LocalDate.MAX),
                settings);
    }
}
