package dev.reservewatch.report.tables;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.run.FuturePayments;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.study.WorkingField;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.writing.Sheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Any method's working, laid out from its own structure, so that a new method needs no page of its own. */
final class WorkingTables {
    private static final String FIGURES = "Figures";

    /** One value, and what the working says that it is. */
    private record Entry(JsonNode value, WorkingField field) {}

    private final Map<String, List<Map<String, Entry>>> tables = new LinkedHashMap<>();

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
        List<Panel> panels = new ArrayList<>();
        sheets(view.method(), working.path("steps")).forEach(sheet -> panels.add(Panel.of(sheet)));
        Optional.ofNullable(working.get("futurePayments"))
                .map(node -> Json.mapper().convertValue(node, FuturePayments.Schedule.class))
                .ifPresent(schedule -> panels.add(payments(schedule)));
        return panels;
    }

    private static Panel payments(FuturePayments.Schedule schedule) {
        Sheet.Builder sheet = Sheet.titled("Future payments").text("period_end").amounts("payments");
        for (int i = 0; i < schedule.amounts().size(); i++) {
            sheet.row(
                    Months.lastDay(Months.of(schedule.firstPeriodEnd()) + i * schedule.months()),
                    schedule.amounts().get(i));
        }
        return Panel.of(sheet).drawn(Panel.Kind.BAR, "Payments");
    }

    /** The single figures first, and then a table for each list. */
    static List<Sheet> sheets(String method, JsonNode steps) {
        WorkingField whole = WorkingField.of(Methods.named(method)
                .<Class<? extends Working>>map(ReservingMethod::workingType)
                .orElse(Working.class));
        WorkingTables walk = new WorkingTables();
        walk.add(FIGURES, new Entry(steps, whole), Map.of());
        List<Sheet> sheets = new ArrayList<>();
        walk.tables.forEach(
                (title, rows) -> sheets.add(title.equals(FIGURES) ? figures(rows.get(0)) : table(title, rows)));
        return sheets;
    }

    /** An object is a row. Each list of objects inside it is a further table, whose rows start with this row's first value. */
    private void add(String title, Entry object, Map<String, Entry> keys) {
        Map<String, Entry> row = new LinkedHashMap<>(keys);
        tables.computeIfAbsent(title, added -> new ArrayList<>()).add(row);
        flatten("", object, row, title.equals(FIGURES) ? "" : title + ", ");
    }

    private void flatten(String prefix, Entry object, Map<String, Entry> row, String parent) {
        for (Map.Entry<String, JsonNode> property : object.value.properties()) {
            String name = prefix + WorkingField.words(property.getKey());
            JsonNode value = property.getValue();
            Entry entry = new Entry(value, object.field.field(property.getKey()));
            if (value.isObject()) {
                flatten(name + " ", entry, row, parent);
            } else if (value.isArray() && value.path(0).isObject()) {
                Map<String, Entry> keys = row.entrySet().stream()
                        .limit(parent.isEmpty() ? 0 : 1)
                        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
                addAll(parent + name, entry, keys);
            } else if (!value.isArray() || !value.isEmpty()) {
                row.put(name, entry);
            }
        }
    }

    private void addAll(String name, Entry list, Map<String, Entry> keys) {
        String title = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        WorkingField field = list.field.element();
        list.value.forEach(element -> add(title, new Entry(element, field), keys));
    }

    /** Programs get each figure under its own name, and a fraction as text to three places whatever its kind. */
    private static Sheet figures(Map<String, Entry> row) {
        Sheet.Builder sheet = Sheet.titled(FIGURES).text("name", "value");
        row.forEach((name, entry) -> sheet.row(new Sheet.Worded(name, entry.field.label()), figure(entry)));
        return sheet.build();
    }

    private static @Nullable Object figure(Entry entry) {
        if (!entry.value.isFloatingPointNumber()) {
            return value(entry.value);
        }
        double number = entry.value.asDouble();
        return new Sheet.Worded(
                Sheet.Kind.FACTOR.show(number), kind(entry.field).show(number));
    }

    private static Sheet table(String title, List<Map<String, Entry>> rows) {
        Map<String, WorkingField> columns = new LinkedHashMap<>();
        for (Map<String, Entry> row : rows) {
            row.forEach((name, entry) -> columns.putIfAbsent(name, entry.field));
        }
        Sheet.Builder sheet = Sheet.titled(title);
        columns.forEach(
                (name, field) -> sheet.column(new Sheet.Column(name.replace(' ', '_'), kind(field), field.label())));
        for (Map<String, Entry> row : rows) {
            sheet.row(columns.keySet().stream()
                    .map(row::get)
                    .map(entry -> entry == null ? null : value(entry.value))
                    .toList());
        }
        return sheet.build();
    }

    private static Sheet.Kind kind(WorkingField field) {
        if (field.kind().isEmpty()) {
            return Sheet.Kind.TEXT;
        }
        return switch (field.kind().get()) {
            case AMOUNT -> Sheet.Kind.AMOUNT;
            case FACTOR, STATISTIC -> Sheet.Kind.FACTOR;
            case RATIO -> Sheet.Kind.PERCENT;
            // An expected count needs its decimals.
            case COUNT -> field.isWhole() ? Sheet.Kind.COUNT : Sheet.Kind.FACTOR;
        };
    }

    private static @Nullable Object value(JsonNode node) {
        if (node.isNull()) {
            return null;
        }
        return node.isNumber()
                ? node.numberValue()
                : node.isArray() ? node.valueStream().map(JsonNode::asText).collect(joining(", ")) : node.asText();
    }
}
