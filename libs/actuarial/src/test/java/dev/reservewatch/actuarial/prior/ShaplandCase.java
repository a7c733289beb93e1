package dev.reservewatch.actuarial.prior;

import dev.reservewatch.actuarial.reference.Examples;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.AllPriorWorking;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs one of the paper's cases from its example, and finds each of the paper's figures in the working. */
final class ShaplandCase {
    private final Basis basis;
    private final Experience data;
    private final List<String> layers = new ArrayList<>();
    private final Indication indication;
    private final DevelopmentWorking working;

    ShaplandCase(String name, String... overrides) {
        String example = "all-prior-" + name.split("-")[0];
        basis = name.contains("paid") ? Basis.PAID : Basis.REPORTED;
        layers.add(Examples.settings(example));
        layers.addAll(List.of(overrides));
        data = name.endsWith("shifted") ? shifted(Examples.data(example), name.split("-")[0]) : Examples.data(example);
        Run run = Runs.latest(data, layers.toArray(String[]::new));
        indication = run.indication(basis.label() + "-chain-ladder");
        working = workingOf(run);
    }

    private Experience shifted(Experience original, String segment) {
        List<Cell> cells = new ArrayList<>(
                original.cells().stream().filter(Cell::hasLosses).toList());
        StringJoiner ratios = new StringJoiner(", ", "priorRow: {lossRatios: {", "}}");
        for (Map<String, String> year : Sources.csv(Sources.paper("shapland/shifted-years.csv"))) {
            if (year.get("segment").equals(segment)) {
                cells.add(Cell.of(
                        Origin.parse(year.get("origin")),
                        LocalDate.of(2004, 12, 31),
                        Measure.PREMIUM,
                        new BigDecimal(year.get("premium"))));
                ratios.add(year.get("origin") + ": " + year.get("loss_ratio"));
            }
        }
        layers.add(ratios.toString());
        return Experience.of(cells);
    }

    private DevelopmentWorking workingOf(Run run) {
        return basis == Basis.PAID ? run.working().paid() : run.working().reported();
    }

    private DevelopmentWorking with(String override) {
        return workingOf(Runs.latest(
                data, Stream.concat(layers.stream(), Stream.of(override)).toArray(String[]::new)));
    }

    double figure(String quantity, String origin, int age) {
        int index = age / 12 - 1;
        return switch (quantity) {
            case "factor_vwa" -> working.ages().get(index).average();
            case "factor_vwa3", "factor_vwa5" ->
                with("development: {periods: " + quantity.charAt(10) + ", factors: {}}\ntail: {method: none}")
                        .ages()
                        .get(index)
                        .average();
            case "factor_selected" -> selected(age);
            case "factor_fitted" ->
                1 + working.curve().level() * Math.pow(working.curve().decay(), index + 1);
            case "fit_intercept" -> working.curve().level();
            case "fit_decay" -> working.curve().decay();
            case "cdf" -> toUltimate(age);
            case "share_developed" -> 1 / toUltimate(age);
            case "curve_cdf" ->
                toUltimate(Math.max(age, 120))
                        * working.ages().stream()
                                .skip(index)
                                .mapToDouble(DevelopmentWorking.Age::fitted)
                                .reduce(1, (a, b) -> a * b);
            case "ultimate" -> indication.line(origin).ultimate();
            case "unpaid" -> indication.line(origin).unpaid();
            case "ibnr" -> indication.line(origin).ibnr();
            case "case_reserve" ->
                indication.line(origin).reported() - indication.line(origin).paid();
            case "implied_cdf" ->
                indication.line(origin).ultimate()
                        / (basis == Basis.PAID
                                ? indication.line(origin).paid()
                                : indication.line(origin).reported());
            default -> allPrior(quantity, origin, age);
        };
    }

    private double allPrior(String quantity, String origin, int age) {
        AllPriorWorking row = working.allPrior();
        // The paper dates the row as if it were 2003, so its first movement ends at 36 months.
        Supplier<Comparison.Movement> movement =
                () -> row.comparison().movements().get(age / 12 - 3);
        Supplier<AllPriorWorking.TailLength> length = () -> row.byTailLength().stream()
                .filter(tail -> tail.endAge() == age)
                .findFirst()
                .orElseThrow();
        return switch (quantity) {
            case "backcast_premium" -> earlier(origin).premium();
            case "backcast_cumulative" -> earlier(origin).ultimate() / toUltimate(age);
            case "backcast_incremental" -> increment(earlier(origin), Integer.parseInt(origin) + age / 12 - 1);
            case "estimated_movement" ->
                age <= 132
                        ? movement.get().estimated()
                        : row.backCast().stream()
                                .mapToDouble(year -> increment(year, 2014))
                                .sum();
            case "actual_movement" -> movement.get().actual();
            case "difference" -> movement.get().difference();
            case "cumulative_percent" -> movement.get().cumulativePercent();
            case "weighted_percent" -> row.comparison().weightedPercent();
            case "estimated_total" -> row.comparison().estimated();
            case "actual_total" -> row.comparison().actual();
            case "total_difference" -> row.comparison().difference();
            case "future_development" -> row.futureDevelopment();
            case "calibration_total_difference" -> length.get().difference();
            case "calibration_cumulative_percent" -> length.get().cumulativePercent();
            case "calibration_weighted_percent" -> length.get().weightedPercent();
            case "calibration_ibnr" ->
                origin.equals("prior") ? length.get().priorIbnr() : length.get().totalIbnr();
            default -> throw new AssertionError("unknown quantity " + quantity);
        };
    }

    private AllPriorWorking.BackCastRow earlier(String origin) {
        return working.allPrior().backCast().stream()
                .filter(year -> year.origin().label().equals(origin))
                .findFirst()
                .orElseThrow();
    }

    private double increment(AllPriorWorking.BackCastRow earlier, int year) {
        if (year >= 2005 && year <= 2013) {
            return earlier.cumulative().get(year - 2004) - earlier.cumulative().get(year - 2005);
        }
        int age = earlier.origin().ageAt(year * 12 + 11);
        return earlier.ultimate() * (1 / toUltimate(age) - 1 / toUltimate(age - 12));
    }

    private double selected(int age) {
        return age < 120
                ? working.ages().get(age / 12 - 1).selected()
                : working.tail().factors().get(age / 12 - 10);
    }

    private double toUltimate(int age) {
        return age < 120
                ? working.ages().get(age / 12 - 1).toUltimate()
                : age == 120
                        ? working.tail().factor()
                        : working.tail().factors().stream().skip(age / 12 - 10).reduce(1.0, (a, b) -> a * b);
    }
}
