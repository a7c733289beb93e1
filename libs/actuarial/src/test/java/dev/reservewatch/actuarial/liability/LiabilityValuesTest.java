package dev.reservewatch.actuarial.liability;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference values for ratios, unallocated expenses, margins and correlated segments, each within its own tolerance. */
class LiabilityValuesTest {
    @Test
    void recoveriesAsARatio() {
        check("recovery_ratio", (row, settings) -> {
            Study gross = study("salvage", "gross", "development: {periods: 5}");
            Study recoveries = study("salvage", "recoveries", "development: {periods: 5}");
            RatioToLosses ratios = new RatioToLosses(recoveries, gross.snapshot());
            return gross.snapshot().origins().stream()
                    .filter(origin -> Set.of("total", origin.label()).contains(row.get("origin")))
                    .mapToDouble(origin -> row.get("quantity").equals("ultimate_ratio")
                            ? ratios.ultimate(origin).orThrow()
                            : ratios.ultimate(origin).orThrow()
                                            * gross.ultimate(new ChainLadder(Basis.PAID), origin)
                                                    .orThrow()
                                    - recoveries
                                            .snapshot()
                                            .triangle(Basis.PAID)
                                            .row(origin)
                                            .latest())
                    .sum();
        });
    }

    /** The reference's calendar years, as one old origin whose booked ultimate gives their reserves. */
    @Test
    void unallocatedExpenses() {
        List<Map<String, String>> years =
                Sources.csv(Sources.referenceData("further-methods").resolve("ulae.csv"));
        Sketch book = new Sketch();
        Map<LocalDate, Double> unpaid = new HashMap<>();
        double paid = 0;
        for (Map<String, String> year : years) {
            paid += year.get("paid").isEmpty() ? 0 : Double.parseDouble(year.get("paid"));
            book.cell("2020", year.get("year") + "-12-31", Measure.PAID, paid);
            unpaid.put(
                    LocalDate.parse(year.get("year") + "-12-31"),
                    Double.parseDouble(year.get("case_reserve")) + Double.parseDouble(year.get("ibnr")));
        }
        Map<String, String> last = years.get(years.size() - 1);

        check("ulae", (row, settings) -> {
            String expenses = years.stream()
                    .skip(1)
                    .filter(year -> Set.of("total", year.get("year")).contains(row.get("origin")))
                    .map(year -> year.get("year") + ": " + year.get("paid_ulae"))
                    .collect(joining(", "));
            Study study = Runs.latest(
                            book.experience(),
                            "unallocated: {method: " + settings.get("ratio") + ", paid: {" + expenses + "}}")
                    .study();
            double ratio = Unallocated.ratio(study, date -> Outcome.of(unpaid.get(date)))
                    .orThrow();
            return row.get("quantity").equals("ratio")
                    ? ratio
                    : Unallocated.unpaid(
                            ratio,
                            Double.parseDouble(last.get("case_reserve")),
                            Double.parseDouble(last.get("ibnr")),
                            Double.parseDouble(settings.get("unreported_share")));
        });
    }

    @Test
    void theCostOfCapital() {
        check(
                "risk_margin",
                (row, settings) -> CostOfCapital.margin(
                                study(
                                        row.get("dataset"),
                                        row.get("dataset"),
                                        "margin: {multiple: " + settings.get("multiple") + ", capital: "
                                                + settings.get("capital").replace("cdr", "run-off") + "}"),
                                Double.parseDouble(settings.get("cost")),
                                years -> Math.pow(1 + Double.parseDouble(settings.get("rate")), -years))
                        .orThrow());
    }

    @ParameterizedTest
    @CsvSource({"braun, BRAUN", "multivariate_sur, MULTIVARIATE"})
    void correlatedSegments(String method, JointErrors.Model model) {
        List<Study> studies = List.of(study("liab", "general", "{}"), study("liab", "auto", "{}"));
        check(method, (row, settings) -> {
            JointErrors errors = JointErrors.of(
                            studies, Basis.REPORTED, model, Integer.valueOf(settings.get("joint_steps")))
                    .orThrow();
            String quantity = row.get("quantity");
            int segment = quantity.startsWith("auto") ? 1 : 0;
            Supplier<JointErrors.Step> step =
                    () -> Runs.only(errors.steps(), one -> quantity.endsWith("_" + one.age()));
            return switch (quantity.replaceAll("^(general|auto)", "own").replaceAll("_\\d+", "")) {
                case "reserve" -> errors.total().reserve();
                case "se" -> errors.total().stdError();
                case "process_se" -> errors.total().process();
                case "parameter_se" -> errors.total().parameter();
                case "own_reserve" -> errors.segments().get(segment).reserve();
                case "own_se" -> errors.segments().get(segment).stdError();
                case "own_ldf" -> step.get().factors().get(segment);
                case "correlation" -> step.get().correlations().get(0);
                default -> throw new AssertionError(quantity);
            };
        });
    }

    private static Study study(String dataset, String segment, String settings) {
        Experience data = Sources.referenceTriangle(dataset, segment);
        return new Study(Snapshot.of(data, data.valuations().last()), Settings.of("tail: {method: none}", settings));
    }

    private static void check(String method, ToDoubleBiFunction<Map<String, String>, Map<String, String>> figure) {
        assertThat(Sources.csv(Sources.referenceData("further-methods").resolve("expected.csv")))
                .filteredOn(row -> row.get("method").equals(method))
                .hasSizeGreaterThan(3)
                .allSatisfy(row -> assertThat(figure.applyAsDouble(
                                row,
                                Stream.of(row.get("settings").split(";"))
                                        .collect(toMap(one -> one.split("=")[0], one -> one.split("=")[1]))))
                        .isCloseTo(
                                Double.parseDouble(row.get("value")),
                                withinPercentage(100 * Double.parseDouble(row.get("tolerance")))));
    }
}
