package dev.reservewatch.report.tables;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.run.FuturePayments;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.writing.Sheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Any method's working, laid out from its own structure, so that a new method needs no page of its own. */
final class WorkingTables {
    private static final Pattern RATIO = Pattern.compile(
            "(?i).*(factor|ratio|share|weight|relativity|to ultimate|error$|bias|correlation|decay|trend|slope|constant|squared|power|sigma).*");

    private final Map<String, List<Map<String, JsonNode>>> tables = new LinkedHashMap<>();

    private WorkingTables() {}

    static List<Panel> panels(RunView view) {
        JsonNode working = view.run().working(view.method()).orElse(null);
        if (working == null) {
            return List.of(
                    Panel.of(
                            Sheet.titled("Working")
                                    .text("origin")
                                    .note(
                                            view.run()
                                                    .results()
                                                    .indication(view.method())
                                                    .map(Indication::total)
                                                    .filter(Line::declined)
                                                    .map(Line::note)
                                                    .orElse(
                                                            "This run has no working for the method: it was not run, or another engine version made its figures."))));
        }
        WorkingTables walk = new WorkingTables();
        walk.add("Figures", working.path("steps"), Map.of());
        List<Panel> panels = new ArrayList<>();
        walk.tables.forEach((title, rows) -> panels.add(Panel.of(sheet(title, rows))));
        Optional.ofNullable(working.get("futurePayments"))
                .map(node -> Json.mapper().convertValue(node, FuturePayments.Schedule.class))
                .ifPresent(schedule -> {
                    Sheet.Builder sheet =
                            Sheet.titled("Future payments").text("period_end").amounts("payments");
                    IntStream.range(0, schedule.amounts().size())
                            .forEach(i -> sheet.row(
                                    Months.lastDay(Months.of(schedule.firstPeriodEnd()) + i * schedule.months()),
                                    schedule.amounts().get(i)));
                    panels.add(Panel.of(sheet).drawn(Panel.Kind.BAR, "Payments"));
                });
        return panels;
    }

    /** An object is a row. Each list of objects inside it is a further table, whose rows start with this row's first value. */
    private void add(String title, JsonNode object, Map<String, JsonNode> keys) {
        Map<String, JsonNode> row = new LinkedHashMap<>(keys);
        tables.computeIfAbsent(title, added -> new ArrayList<>()).add(row);
        flatten("", object, row, title.equals("Figures") ? "" : title + ", ");
    }

    private void flatten(String prefix, JsonNode object, Map<String, JsonNode> row, String parent) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            String name = prefix
                    + field.getKey().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
            JsonNode value = field.getValue();
            if (value.isObject()) {
                flatten(name + " ", value, row, parent);
            } else if (value.isArray() && value.path(0).isObject()) {
                Map<String, JsonNode> keys = row.entrySet().stream()
                        .limit(parent.isEmpty() ? 0 : 1)
                        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
                String title = parent + name;
                value.forEach(element ->
                        add(title.substring(0, 1).toUpperCase(Locale.ROOT) + title.substring(1), element, keys));
            } else if (!value.isArray() || !value.isEmpty()) {
                row.put(name, value);
            }
        }
    }

    private static Sheet sheet(String title, List<Map<String, JsonNode>> rows) {
        if (title.equals("Figures")) {
            Sheet.Builder figures = Sheet.titled(title).text("name", "value");
            rows.get(0)
                    .forEach((name, value) -> figures.row(
                            name,
                            value.isFloatingPointNumber() ? Sheet.Kind.FACTOR.show(value.asDouble()) : value(value)));
            return figures.build();
        }
        List<String> names =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        Sheet.Builder sheet = Sheet.titled(title);
        names.forEach(name -> sheet.columns(
                kind(
                        name,
                        rows.stream()
                                .map(row -> row.get(name))
                                .filter(Objects::nonNull)
                                .toList()),
                List.of(name.replace(' ', '_'))));
        rows.forEach(row ->
                sheet.row(names.stream().map(name -> value(row.get(name))).toList()));
        return sheet.build();
    }

    private static Sheet.Kind kind(String name, List<JsonNode> values) {
        if (!values.stream().allMatch(JsonNode::isNumber)) {
            return Sheet.Kind.TEXT;
        }
        return values.stream().allMatch(JsonNode::isIntegralNumber)
                ? Sheet.Kind.COUNT
                : RATIO.matcher(name).matches() && values.stream().allMatch(value -> Math.abs(value.asDouble()) < 1_000)
                        ? Sheet.Kind.FACTOR
                        : Sheet.Kind.AMOUNT;
    }

    private static @Nullable Object value(@Nullable JsonNode node) {
        if (node == null || node.isNull()) {
            return null;
        }
        return node.isNumber()
                ? node.numberValue()
                : node.isArray() ? node.valueStream().map(JsonNode::asText).collect(joining(", ")) : node.asText();
    }
}
