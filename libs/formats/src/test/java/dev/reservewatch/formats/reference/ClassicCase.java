package dev.reservewatch.formats.reference;

import dev.reservewatch.actuarial.method.CapeCod;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.stochastic.Bootstrap;
import dev.reservewatch.actuarial.stochastic.Mack;
import dev.reservewatch.actuarial.stochastic.MackTests;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.reading.result.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** Runs a classic triangle under a peer's settings, and finds each of the peer's figures in the result. */
final class ClassicCase {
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
        Run run = Fixtures.latestRun(data(dataset), assumptions(dataset.equals("quarterly") ? 4 : 1));
        indication = run.indication(name);
        steps = run.working().methods().get(name).steps();
        development = basis == Basis.PAID ? run.working().paid() : run.working().reported();
    }

    private Experience data(String dataset) {
        Table table = TableReader.read(
                Fixtures.bytes(Fixtures.referenceData("classic").resolve(dataset + ".csv")), null);
        List<Cell> cells = new ArrayList<>(table.segments().get(settings.getOrDefault("segment", dataset)));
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

    private String assumptions(int stepsInYear) {
        return """
                development: {average: %s, periods: %s, excludeHighLow: %s}
                tail: {method: %s, years: %d, fitFrom: %s}
                expectedLossRatio: %s
                capeCod: {decay: %s, trend: %s}
                mack: {lastSigma: %s}
                bootstrap: {trials: %s, residuals: %s}
                """.formatted(
                        settings.get("average"),
                        settings.get("periods"),
                        settings.containsKey("exclude"),
                        settings.getOrDefault("curve", "none").replace('_', '-'),
                        100 / stepsInYear,
                        settings.get("fit_from"),
                        settings.get("elr"),
                        settings.get("decay"),
                        settings.get("trend"),
                        settings.getOrDefault("last_sigma", "mack").replace('_', '-'),
                        settings.get("simulations"),
                        settings.get("residuals"));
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
                Fixtures.only(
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
                : Fixtures.only(mack.origins(), row -> row.origin().equals(origin));
        return switch (quantity) {
            case "se" -> indication.line(origin).stdError();
            case "process_se" -> errors.get().process();
            case "parameter_se" -> errors.get().parameter();
            case "cdr_se" -> errors.get().oneYear();
            default ->
                Fixtures.only(mack.factors(), factor -> quantity.equals("sigma_" + factor.age()))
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
