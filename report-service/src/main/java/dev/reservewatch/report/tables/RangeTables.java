package dev.reservewatch.report.tables;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.stochastic.Bootstrap;
import dev.reservewatch.actuarial.stochastic.Distribution;
import dev.reservewatch.actuarial.stochastic.Mack;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Standard errors and simulated percentiles. */
final class RangeTables {
    private RangeTables() {}

    static List<Panel> panels(RunView view) {
        List<Panel> panels = new ArrayList<>();
        for (Basis basis : Basis.values()) {
            view.run()
                    .steps(new Mack(basis).name(), Mack.Steps.class)
                    .ifPresent(steps -> panels.add(mack(basis, steps)));
            view.run()
                    .working(new Bootstrap(basis).name())
                    .ifPresent(working -> panels.add(percentiles(
                            Tab.on(basis, "bootstrap"), "Development to come", working.at("/steps/total"))));
        }
        if (panels.isEmpty()) {
            panels.add(Panel.of(Sheet.titled("Ranges")
                    .text("origin")
                    .note("Mack's range needs two link ratios at some age, and no negative losses.")));
        }
        panels.addAll(0, SelectedRangeTables.panels(view));
        return panels;
    }

    private static Panel mack(Basis basis, Mack.Steps steps) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "standard errors"))
                .text("origin")
                .amounts("std_error", "process", "parameter", "one_year");
        Stream.concat(steps.origins().stream(), Stream.of(steps.total()))
                .forEach(row -> sheet.row(row.origin(), row.stdError(), row.process(), row.parameter(), row.oneYear()));
        Optional.ofNullable(steps.calendarYearTest())
                .ifPresent(test -> sheet.note("Mack's calendar-year test finds "
                        + (test.rejected() ? "an effect" : "no effect") + " at 95%."));
        Optional.ofNullable(steps.correlationTest())
                .ifPresent(test -> sheet.note("His correlation test finds " + (test.rejected() ? "some" : "none")
                        + " between successive factors, at 50%."));
        return Panel.of(sheet).drawn(Panel.Kind.BAR, "Standard error", "std_error", "one_year");
    }

    static Panel percentiles(String title, String axis, JsonNode simulated) {
        Distribution distribution = Json.mapper().convertValue(simulated, Distribution.class);
        Sheet.Builder sheet = Sheet.titled(title).text("percentile").amounts("amount");
        distribution
                .percentiles()
                .forEach((level, amount) ->
                        sheet.row(BigDecimal.valueOf(level).stripTrailingZeros().toPlainString(), amount));
        return Panel.of(sheet.note("The mean is " + Sheet.Kind.AMOUNT.show(distribution.mean())
                        + " and the standard deviation " + Sheet.Kind.AMOUNT.show(distribution.stdDeviation()) + "."))
                .drawn(Panel.Kind.LINE, axis);
    }
}
