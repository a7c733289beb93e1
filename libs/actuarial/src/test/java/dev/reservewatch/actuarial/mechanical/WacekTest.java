package dev.reservewatch.actuarial.mechanical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.backtest.Scorecard;
import dev.reservewatch.actuarial.reference.Examples;
import dev.reservewatch.actuarial.reference.Printed;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunWorking;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Michael G. Wacek, "A Test of Clinical Judgment vs. Statistical Prediction in Loss Reserving for Commercial Auto Liability". */
class WacekTest {
    private static final Map<String, String> METHODS = Map.of(
            "paid_cl",
            "paid-chain-ladder",
            "reported_cl",
            "reported-chain-ladder",
            "paid_bf",
            "paid-updated-bf",
            "reported_bf",
            "reported-updated-bf",
            "average",
            "mechanical-average",
            "booked",
            "booked");

    private final Map<Integer, Run> runs = new TreeMap<>();
    private final Map<Integer, RunWorking> workings = new HashMap<>();
    private Snapshot latest;
    private Scorecard scorecard;

    @Test
    void reproducesTheIndustryFigures() {
        load(List.of());

        assertThat(Printed.check("industry", this::figure, "wacek/printed.csv", "wacek/computed.csv"))
                .isGreaterThan(1000);
    }

    /** His Exhibits 4 to 6 score 1996 and 2000 against other booked ultimates than his Exhibit A-1 gives. */
    @Test
    void reproducesTheScoresOnHisOwnProxies() {
        LocalDate end = LocalDate.of(2004, 12, 31);
        load(List.of(
                Cell.of(Origin.year(1996), end, Measure.BOOKED, new BigDecimal("9651661")),
                Cell.of(Origin.year(2000), end, Measure.BOOKED, new BigDecimal("11307507"))));

        assertThat(Printed.check("as-scored", this::figure, "wacek/printed.csv"))
                .isGreaterThan(100);
    }

    @Test
    void saysHowFarBookedLiesOutsideTheRange() {
        load(List.of());
        Booked.Row row = Runs.only(
                Runs.steps(working(1999), "booked", Booked.Steps.class).origins(),
                at -> at.origin().equals("1999"));
        double lowest = MechanicalAverage.PARTS.stream()
                .mapToDouble(part ->
                        runs.get(1999).indication(part.name()).line("1999").ultimate())
                .min()
                .orElseThrow();

        assertThat(row.outside()).isNegative().isEqualTo(row.booked() - lowest);
    }

    private void load(List<Cell> restated) {
        Experience data =
                Experience.of(Stream.concat(Examples.data("booked-vs-mechanical").cells().stream(), restated.stream())
                        .toList());
        Assumptions assumptions = Settings.of(Examples.settings("booked-vs-mechanical"));
        SortedMap<LocalDate, List<Indication>> history = new TreeMap<>();
        for (LocalDate valuation : data.valuations()) {
            runs.put(valuation.getYear(), Run.of(data, valuation, assumptions));
            history.put(valuation, runs.get(valuation.getYear()).indications());
        }
        latest = runs.get(2004).study().snapshot();
        scorecard = Scorecard.of(latest, history);
    }

    private RunWorking working(int year) {
        return workings.computeIfAbsent(year, key -> runs.get(key).working());
    }

    private double premium(int origin) {
        return latest.triangle(Measure.PREMIUM).latest(Origin.year(origin)).orElseThrow();
    }

    private double figure(String quantity, String origin, int age) {
        int year = origin.isEmpty() ? 2003 : Integer.parseInt(origin);
        if (quantity.equals("proxy")) {
            return latest.booked(Origin.year(year)).orThrow() / premium(year);
        }
        String prefix = METHODS.keySet().stream()
                .filter(quantity::startsWith)
                .findFirst()
                .orElse(null);
        if (prefix == null || quantity.endsWith("_elr")) {
            String[] parts = quantity.split("_", 2);
            return development(Basis.valueOf(parts[0].toUpperCase(Locale.ROOT)), parts[1], year, age);
        }
        String method = METHODS.get(prefix);
        Supplier<Scorecard.Score> score = () -> Runs.only(
                scorecard.scores(), at -> at.age() == age && at.method().equals(method));
        return switch (quantity.substring(prefix.length() + 1)) {
            case "ultimate" ->
                runs.get(year + age / 12 - 1).indication(method).line(origin).ultimate() / premium(year);
            case "error" ->
                Runs.only(
                                scorecard.trials(),
                                at -> at.age() == age && at.origin().equals(Origin.year(year)))
                        .errors()
                        .get(method);
            case "mean_error" -> score.get().meanError();
            case "sum_squared_errors" -> score.get().sumOfSquares();
            case "best_count" -> score.get().best();
            case "worst_count" -> score.get().worst();
            default -> throw new AssertionError(quantity);
        };
    }

    /** The means are by calendar year, and the rest by accident year. */
    private double development(Basis basis, String quantity, int year, int age) {
        DevelopmentWorking calendar =
                basis == Basis.PAID ? working(year).paid() : working(year).reported();
        double tail = calendar.tail().factor();
        Supplier<UpdatedBf.Row> row = () -> Runs.only(
                Runs.steps(working(year + age / 12 - 1), basis.label() + "-updated-bf", UpdatedBf.Steps.class)
                        .origins(),
                at -> at.origin().equals(Origin.year(year)));
        DoubleSupplier firstRatio = () -> IntStream.rangeClosed(year - 4, year)
                .mapToDouble(
                        at -> latest.triangle(basis).atAge(Origin.year(at), 12).orElseThrow() / premium(at))
                .average()
                .orElseThrow();
        return switch (quantity) {
            case "tail" -> tail;
            case "mean_first_ratio" -> firstRatio.getAsDouble();
            case "mean_factor" -> calendar.ages().get(age / 12 - 1).selected();
            case "mean_factor_to_120" -> calendar.ages().get(age / 12 - 1).toUltimate() / tail;
            case "mean_ratio_at_120" ->
                firstRatio.getAsDouble() * calendar.ages().get(0).toUltimate() / tail;
            case "loss_ratio" -> row.get().losses() / premium(year);
            case "cdf" -> row.get().toUltimate();
            case "cdf_to_120" -> row.get().toUltimate() / tail;
            case "prior_cdf" -> row.get().earlierToUltimate();
            case "bf_elr" -> row.get().expected() / premium(year);
            default -> throw new AssertionError(quantity);
        };
    }
}
