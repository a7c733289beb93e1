package dev.reservewatch.report.tables;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.backtest.Retrospective;
import dev.reservewatch.actuarial.claims.Cover;
import dev.reservewatch.actuarial.layer.FrequencySeverity;
import dev.reservewatch.actuarial.layer.LayerSimulation;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.writing.BacktestSheets;
import dev.reservewatch.formats.writing.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A layer's terms, its methods side by side, and how each has fared. */
final class LayerTables {
    private LayerTables() {}

    static List<Panel> panels(RunView view) {
        LayerAssumptions layer = view.run().study().assumptions().layer();
        if (layer == null) {
            return List.of();
        }
        List<Indication> indications = view.run().results().indications();
        List<String> methods = indications.stream()
                .map(Indication::method)
                .filter(method -> method.startsWith("layer-") || method.equals(Selected.NAME))
                .toList();
        Sheet.Builder side = Sheet.titled("Layer ultimates")
                .text("origin")
                .columns(
                        Sheet.Kind.AMOUNT,
                        methods.stream()
                                .map(method -> method.replace("layer-", ""))
                                .toList());
        view.run()
                .results()
                .rows()
                .forEach(row -> side.row(
                        row.origin(),
                        methods.stream()
                                .map(method -> Ultimates.ultimate(indications, method, row.origin()))
                                .toList()));
        List<Panel> panels = new ArrayList<>(List.of(
                Panel.of(side)
                        .drawn(
                                Panel.Kind.LINE,
                                "Ultimate in the layer",
                                "development",
                                "elf-bf",
                                "frequency-severity-bf",
                                "difference-bf",
                                "simulation",
                                Selected.NAME),
                terms(view, layer)));
        view.run()
                .working(new LayerSimulation().name())
                .ifPresent(working -> panels.addAll(List.of(
                        RangeTables.percentiles(
                                "Simulated amounts", "Ultimate in the layer", working.at("/steps/amount")),
                        RangeTables.percentiles(
                                "Simulated counts", "Claims in the layer", working.at("/steps/count")))));
        view.run()
                .steps(new FrequencySeverity().name(), FrequencySeverity.Steps.class)
                .ifPresent(steps -> panels.add(fits(steps)));
        panels.add(Panel.of(BacktestSheets.evaluations(Map.of(view.segment(), Retrospective.of(view.history())))
                .withoutFirstColumn()));
        return panels;
    }

    private static Panel terms(RunView view, LayerAssumptions layer) {
        Snapshot snapshot = view.run().study().snapshot();
        Sheet.Builder sheet = Sheet.titled("Terms")
                .text("origin")
                .amounts("attachment", "limit", "aggregate_limit", "data_limit", "reported")
                .counts("claims_in_layer");
        for (Origin origin : snapshot.origins()) {
            LayerAssumptions.Terms terms = layer.terms(origin);
            sheet.row(
                    origin,
                    terms.attachment(),
                    terms.limit(),
                    terms.aggregateLimit(),
                    new Cover(layer, snapshot.origins().get(snapshot.origins().size() - 1)).dataLimit(origin),
                    Numbers.orNull(snapshot.triangle(Basis.REPORTED).latest(origin)),
                    Numbers.orNull(snapshot.triangle(Measure.REPORTED_COUNT).latest(origin)));
        }
        return Panel.of(sheet);
    }

    private static Panel fits(FrequencySeverity.Steps steps) {
        Sheet.Builder sheet = Sheet.titled("Severity fits")
                .text("family", "parameters")
                .counts("claims")
                .amounts("aic")
                .factors("kolmogorov_smirnov", "critical");
        steps.fits()
                .forEach(fit -> sheet.row(
                        fit.family(),
                        Json.mapper()
                                .<JsonNode>valueToTree(fit.parameters())
                                .propertyStream()
                                .map(parameter -> parameter.getKey() + " = "
                                        + Sheet.Kind.FACTOR.show(
                                                parameter.getValue().asDouble()))
                                .collect(joining(", ")),
                        fit.claims(),
                        fit.aic(),
                        fit.kolmogorovSmirnov(),
                        fit.critical()));
        return Panel.of(sheet);
    }
}
