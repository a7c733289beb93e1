package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.method.CapeCod;
import dev.reservewatch.actuarial.reference.CanonicalCsv;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.stochastic.Bootstrap;
import dev.reservewatch.actuarial.stochastic.Mack;
import dev.reservewatch.actuarial.stochastic.MackTests;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs a classic triangle under a peer's settings, and finds each of the peer's figures in the result. */
final class ClassicCase {
    /** Our setting for each of the peer's. */
    private static final Map<String, String> KEYS = Map.ofEntries(
            Map.entry("average", "development: {average: %s}"),
            Map.entry("periods", "development: {periods: %s}"),
            Map.entry("exclude", "development: {excludeHighLow: true}"),
            Map.entry("curve", "tail: {method: %s}"),
            Map.entry("fit_from", "tail: {fitFrom: %s}"),
            Map.entry("elr", "expectedLossRatio: %s"),
            Map.entry("decay", "capeCod: {decay: %s}"),
            Map.entry("trend", "capeCod: {trend: %s}"),
            Map.entry("last_sigma", "mack: {lastSigma: %s}"),
            Map.entry("simulations", "bootstrap: {trials: %s}"),
            Map.entry("residuals", "bootstrap: {residuals: %s}"));

    private final Map<String, String> settings = new HashMap<>();
    private final Basis basis;
    private final String method;
    private final Working steps;
    private final Indication indication;
    private final DevelopmentWorking development;

    ClassicCase(String dataset, String method, String settingsText) {
        for (String setting : settingsText.split(";")) {
            settings.put(setting.split("=")[0], setting.split("=")[1]);
        }
        basis = Basis.valueOf(settings.get("basis").toUpperCase(Locale.ROOT));
        this.method = method;
        String name = basis.label()
                + switch (method) {
                    case "bornhuetter_ferguson" -> "-bf";
                    case "benktander" -> "-benktander";
                    case "cape_cod" -> "-cape-cod";
                    case "odp_bootstrap" -> "-bootstrap";
                    case "factors", "chain_ladder", "tail" -> "-chain-ladder";
                    default -> "-mack";
                };
        Run run = Runs.latest(data(dataset), assumptions(dataset.equals("quarterly") ? 4 : 1));
        indication = run.indication(name);
        steps = run.working().methods().get(name).steps();
        development = basis == Basis.PAID ? run.working().paid() : run.working().reported();
    }

    private Experience data(String dataset) {
        String csv = Sources.text(Sources.referenceData("classic").resolve(dataset + ".csv"));
        List<Cell> cells = new ArrayList<>(CanonicalCsv.segments(csv)
                .get(settings.getOrDefault("segment", dataset))
                .cells());
        if (settings.containsKey("premium_first")) {
            Origin oldest = (Origin) cells.get(0).origin();
            for (Cell cell : List.copyOf(cells)) {
                double premium =
                        number("premium_first") + number("premium_step") * ((Origin) cell.origin()).yearsAfter(oldest);
                cells.add(Cell.of(cell.origin(), cell.valuation(), Measure.PREMIUM, BigDecimal.valueOf(premium)));
            }
        }
        return Experience.of(cells);
    }

    private double number(String setting) {
        return Double.parseDouble(settings.get(setting));
    }

    private String[] assumptions(int stepsInYear) {
        Stream<String> usual =
                Stream.of("tail: {method: none, years: " + 100 / stepsInYear + "}", "mack: {lastSigma: mack}");
        Stream<String> stated = KEYS.keySet().stream()
                .filter(settings::containsKey)
                .map(key -> KEYS.get(key).formatted(settings.get(key).replace('_', '-')));
        return Stream.concat(usual, stated).toArray(String[]::new);
    }

    double figure(String quantity, String origin) {
        if (steps instanceof Mack.Steps mack) {
            return method.endsWith("_test")
                    ? test(method.startsWith("calendar") ? mack.calendarYearTest() : mack.correlationTest(), quantity)
                    : mack(mack, quantity, origin);
        }
        if (steps instanceof Bootstrap.Steps bootstrap) {
            return switch (quantity) {
                case "scale" -> bootstrap.scale();
                case "mean" ->
                    indication.total().ultimate()
                            - (basis == Basis.PAID
                                    ? indication.total().paid()
                                    : indication.total().reported());
                case "sd" -> indication.total().stdError();
                default -> bootstrap.total().percentiles().get(Double.valueOf(quantity.substring(1)));
            };
        }
        if (quantity.startsWith("ldf_")) {
            int age = Integer.parseInt(quantity.substring(4));
            return development.ages().stream()
                    .filter(at -> at.age() == age)
                    .findFirst()
                    .orElseThrow()
                    .selected();
        }
        return switch (quantity) {
            case "ultimate" -> indication.line(origin).ultimate();
            case "reserve" ->
                basis == Basis.PAID
                        ? indication.line(origin).unpaid()
                        : indication.line(origin).ibnr();
            case "tail" -> development.tail().factor();
            case "elr" ->
                Runs.only(
                                ((CapeCod.Steps) steps).origins(),
                                row -> row.origin().label().equals(origin))
                        .lossRatio();
            case "slope" -> development.curve().slope();
            case "intercept" -> Math.log(development.curve().level());
            default -> throw new AssertionError("unknown quantity " + quantity);
        };
    }

    private double mack(Mack.Steps mack, String quantity, String origin) {
        Supplier<Mack.Errors> errors = () -> origin.equals("total")
                ? mack.total()
                : Runs.only(mack.origins(), row -> row.origin().equals(origin));
        return switch (quantity) {
            case "se" -> indication.line(origin).stdError();
            case "process_se" -> errors.get().process();
            case "parameter_se" -> errors.get().parameter();
            case "cdr_se" -> errors.get().oneYear();
            default ->
                Runs.only(mack.factors(), factor -> quantity.equals("sigma_" + factor.age()))
                        .sigma();
        };
    }

    private static double test(MackTests.Result test, String quantity) {
        return switch (quantity) {
            case "z", "t" -> test.statistic();
            case "z_mean" -> test.mean();
            case "z_variance", "t_variance" -> test.variance();
            case "lower" -> test.lower();
            case "upper" -> test.upper();
            case "reject" -> test.rejected() ? 1 : 0;
            default -> throw new AssertionError("unknown quantity " + quantity);
        };
    }
}
