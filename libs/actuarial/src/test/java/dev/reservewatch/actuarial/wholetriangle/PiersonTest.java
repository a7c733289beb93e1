package dev.reservewatch.actuarial.wholetriangle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.reference.Examples;
import dev.reservewatch.actuarial.reference.Printed;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunWorking;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frank Pierson, "Using the Whole Triangle to Estimate Loss Reserves". */
class PiersonTest {
    private static final String[] FIGURES = {"pierson/printed.csv", "pierson/computed.csv"};

    @ParameterizedTest
    @CsvSource({"medmal-development, paid-whole-triangle, 134", "medmal-bf, paid-whole-triangle-bf, 94"})
    void reproducesExhibitsOneAndThree(String name, String method, int figures) {
        Experience data = Examples.data("whole-triangle");
        Run run = Runs.latest(data, Examples.settings("whole-triangle"));
        RunWorking working = run.working();
        WholeTriangle.Steps development = Runs.steps(working, "paid-whole-triangle", WholeTriangle.Steps.class);
        Function<String, WholeTriangleBf.Row> bf = origin -> Runs.only(
                Runs.steps(working, "paid-whole-triangle-bf", WholeTriangleBf.Steps.class)
                        .origins(),
                row -> row.origin().label().equals(origin));
        Function<String, List<Evaluation>> cells = origin -> method.endsWith("bf")
                ? bf.apply(origin).evaluations()
                : row(development, origin).evaluations();

        assertThat(Printed.check(
                        name,
                        (quantity, origin, age) -> switch (quantity) {
                            case "ultimate" ->
                                cells.apply(origin).get(age / 12 - 1).ultimate();
                            case "mean_of_last_4" ->
                                run.indication(method).line(origin).ultimate();
                            case "mean_of_all" ->
                                cells.apply(origin).stream()
                                        .mapToDouble(Evaluation::ultimate)
                                        .average()
                                        .orElseThrow();
                            case "running_mean" ->
                                Run.of(
                                                data,
                                                Months.lastDay(
                                                        Origin.parse(origin).monthAtAge(age)),
                                                Settings.of(
                                                        Examples.settings("whole-triangle"),
                                                        "wholeTriangle: {evaluations: null}"))
                                        .indication(method)
                                        .line(origin)
                                        .ultimate();
                            case "prior_ultimate" -> bf.apply(origin).priorUltimate();
                            case "share_developed" ->
                                cells.apply("1982").get(age / 12 - 1).shareDeveloped();
                            case "error_term" ->
                                Runs.only(
                                                development.fit().errors(),
                                                term -> term.origin().label().equals(origin) && term.age() == age)
                                        .error();
                            default -> throw new AssertionError(quantity);
                        },
                        FIGURES))
                .isEqualTo(figures);
    }

    @Test
    void reproducesExhibitFour() {
        Run run = Runs.latest(Examples.data("early-maturity"), Examples.settings("early-maturity"));

        assertThat(Printed.check("company", exhibitFour(run), FIGURES)).isEqualTo(159);
    }

    /** With factors of 1, a triangle of ultimates is its own triangle of losses. */
    @Test
    void reproducesTheRegressionFromThePrintedUltimates() {
        List<Cell> cells = new ArrayList<>();
        for (Map<String, String> row : Sources.csv(Sources.paper("pierson/company-ultimates.csv"))) {
            Origin origin = Origin.parse(row.get("origin"));
            Map.of(12, "ultimate_at_12", 24, "ultimate_at_24", 36, "mean_ultimate_from_36")
                    .forEach((age, column) -> {
                        if (!row.get(column).isEmpty()) {
                            cells.add(Cell.of(
                                    origin,
                                    Months.lastDay(origin.monthAtAge(age)),
                                    Measure.PAID,
                                    new BigDecimal(row.get(column))));
                        }
                    });
        }
        Run run = Runs.latest(
                Experience.of(cells),
                Examples.settings("early-maturity"),
                "development: {toUltimate: {12: 1, 24: 1, 36: 1}}");

        assertThat(Printed.check("company-from-ultimates", exhibitFour(run), FIGURES))
                .isEqualTo(32);
    }

    private static Printed.Figures exhibitFour(Run run) {
        RunWorking working = run.working();
        WholeTriangle.Steps steps = Runs.steps(working, "paid-whole-triangle", WholeTriangle.Steps.class);
        IntFunction<EarlyMaturity> early = age -> steps.earlyMaturity().get(age / 12 - 1);
        IntFunction<DevelopmentWorking.Age> column =
                age -> working.paid().ages().get(age / 12 - 1);
        return (quantity, origin, age) -> switch (quantity) {
            case "link_ratio" ->
                Runs.only(
                                column.apply(age).links(),
                                link -> link.origin().label().equals(origin))
                        .ratio();
            case "selected_factor" -> column.apply(age).selected();
            case "cdf" ->
                age == 120 ? working.paid().tail().factor() : column.apply(age).toUltimate();
            case "ultimate" ->
                row(steps, origin).evaluations().get(age / 12 - 1).ultimate();
            case "mean_from_36", "adjusted_ultimate" ->
                run.indication("paid-whole-triangle").line(origin).ultimate();
            case "adjustment_ratio" -> early.apply(age).ratios().get(Origin.parse(origin));
            case "adjustment_factor" ->
                row(steps, origin).adjusted().get(0).ultimate()
                        / row(steps, origin).evaluations().get(0).ultimate();
            case "regression_constant" -> early.apply(age).line().constant();
            case "regression_slope" -> early.apply(age).line().slope();
            case "regression_slope_se" -> early.apply(age).line().slopeError();
            case "regression_residual_se" -> early.apply(age).line().residualError();
            case "regression_r_squared" -> early.apply(age).line().rSquared();
            case "mean_ratio" -> early.apply(age).meanRatio();
            case "mean_ratio_ex_high_low" -> early.apply(age).meanRatioExHighLow();
            default -> throw new AssertionError(quantity);
        };
    }

    // The expected values are from an independent simulation of 20,000 trials.
    @ParameterizedTest
    @CsvSource({
        "FACTOR, 9.60, 8.30, 11.87, 10.42",
        "REMAINING, 2.62, 2.25, 3.98, 2.74",
        "FADING, 1.30, 1.31, 2.27, 1.53",
        "LASTING, 3.15, 4.44, 3.08, 2.11"
    })
    void simulatesHisProposal(
            PiersonSimulation.Noise noise, double sd, double wholeSd, double movement, double wholeMovement) {
        PiersonSimulation.Result result =
                new PiersonSimulation(noise, noise.usualSize(), PiersonSimulation.Volume.FLAT, 20_000, 1).run();

        assertThat(100 * result.standard().deviation()).isCloseTo(sd, withinPercentage(2));
        assertThat(100 * result.wholeTriangle().deviation()).isCloseTo(wholeSd, withinPercentage(2));
        assertThat(100 * result.standard().movement()).isCloseTo(movement, withinPercentage(2));
        assertThat(100 * result.wholeTriangle().movement()).isCloseTo(wholeMovement, withinPercentage(2));
    }

    private static WholeTriangle.Row row(WholeTriangle.Steps steps, String origin) {
        return Runs.only(steps.origins(), row -> row.origin().label().equals(origin));
    }
}
