package dev.reservewatch.formats.reference;

import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.table.Table;
import dev.reservewatch.formats.table.TableReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs a classic triangle under a peer's settings, and finds each of the peer's figures in the result. */
final class ClassicCase {
    private final Map<String, String> settings = new HashMap<>();
    private final Basis basis;
    private final Indication indication;
    private final DevelopmentWorking development;

    ClassicCase(String dataset, String method, String settingsText) {
        for (String setting : settingsText.split(";")) {
            settings.put(setting.split("=")[0], setting.split("=")[1]);
        }
        basis = Basis.valueOf(settings.get("basis").toUpperCase(Locale.ROOT));
        Run run = Fixtures.latestRun(data(dataset), assumptions(dataset.equals("quarterly") ? 4 : 1));
        indication = run.indication(basis.label() + (method.equals("bornhuetter_ferguson") ? "-bf" : "-chain-ladder"));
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
                """.formatted(
                        settings.get("average"),
                        settings.get("periods"),
                        settings.containsKey("exclude"),
                        settings.getOrDefault("curve", "none").replace('_', '-'),
                        100 / stepsInYear,
                        settings.get("fit_from"),
                        settings.get("elr"));
    }

    double figure(String quantity, String origin) {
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
            case "slope" -> development.curve().slope();
            case "intercept" -> Math.log(development.curve().level());
            default -> throw new AssertionError("unknown quantity " + quantity);
        };
    }
}
