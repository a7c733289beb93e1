package dev.reservewatch.report.runs;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Most of a large run's working is its link ratios, each of which is one cell of its own input over another. One that
 * is so to the last bit is stored as a mark, and divided out again when it is read. No engine has a part in that.
 */
final class StoredRatios {
    private static final int LARGE_WORKING = 100_000;
    private static final String RATIO = "ratio";
    private static final String MARK = "/";
    private static final String MARKED = "\"" + RATIO + "\":\"" + MARK + "\"";

    /** Sees a link, with the quotient of its two cells. That is NaN if either is absent. */
    @FunctionalInterface
    private interface Visitor {
        void visit(ObjectNode link, double quotient);
    }

    private StoredRatios() {}

    static String marked(String working, List<Cell> cells) {
        return working.length() < LARGE_WORKING
                ? working
                : visit(working, cells, (link, quotient) -> {
                    if (link.has(RATIO) && Double.compare(link.get(RATIO).doubleValue(), quotient) == 0) {
                        link.put(RATIO, MARK);
                    }
                });
    }

    static String restored(String stored, List<Cell> cells) {
        return !stored.contains(MARKED)
                ? stored
                : visit(stored, cells, (link, quotient) -> {
                    if (link.path(RATIO).isTextual()) {
                        link.put(RATIO, quotient);
                    }
                });
    }

    private static String visit(String text, List<Cell> cells, Visitor visitor) {
        JsonNode working = Json.read(text, JsonNode.class);
        for (Basis basis : Basis.values()) {
            Map<String, Map<Integer, Double>> losses = byOriginAndAge(cells, basis);
            int step = working.path(basis.label()).path("step").asInt();
            for (JsonNode column : working.path(basis.label()).path("ages")) {
                int age = column.path("age").asInt();
                for (JsonNode link : column.path("links")) {
                    Map<Integer, Double> own =
                            losses.getOrDefault(link.path("origin").asText(), Map.of());
                    visitor.visit(
                            (ObjectNode) link,
                            own.getOrDefault(age + step, Double.NaN) / own.getOrDefault(age, Double.NaN));
                }
            }
        }
        return Json.write(working);
    }

    private static Map<String, Map<Integer, Double>> byOriginAndAge(List<Cell> cells, Basis basis) {
        Map<Origin, Map<Integer, Double>> losses = new HashMap<>();
        for (Cell cell : cells) {
            if (cell.origin() instanceof Origin origin) {
                cell.amount(basis.measure())
                        .ifPresent(amount -> losses.computeIfAbsent(origin, added -> new HashMap<>())
                                .put(origin.ageAt(Months.of(cell.valuation())), amount.doubleValue()));
            }
        }
        return losses.entrySet().stream().collect(toMap(own -> own.getKey().toString(), Map.Entry::getValue));
    }
}
