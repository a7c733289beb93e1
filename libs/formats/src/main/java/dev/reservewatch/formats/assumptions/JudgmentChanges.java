package dev.reservewatch.formats.assumptions;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.document.StrictBinder;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The differences between two sets of assumptions, in words, with the selected unpaid that each one moves. */
public final class JudgmentChanges {
    public static final String ORDER_MATTERS =
            "Each amount is on top of the changes made before it, so it depends on their order. The selection's own come after factors, tails and loss ratios.";

    /** These keys of a section mean something only together. */
    private static final Set<String> WHOLE = Set.of(
            "tail",
            "benchmark",
            "factors",
            "toUltimate",
            "expectedLossRatios",
            "sum",
            "margin",
            "unallocated",
            "layer");

    private static final List<String> BASES = List.of("paid", "reported");
    private static final Map<String, String> NAMES = Map.of(
            "bf",
            "BF",
            "glm",
            "GLM",
            "capeCod",
            "Cape Cod",
            "mack",
            "Mack",
            "munich",
            "Munich",
            "clark",
            "Clark",
            "berquistSherman",
            "Berquist-Sherman");

    private static final int LONGEST_WORDS = 400;

    /**
     * One difference.
     *
     * @param key the innermost that it concerns
     * @param moved with those before it made already, so that they add up; null if the selection has no total with it
     */
    public record Change(String key, String words, @Nullable Double moved) {}

    private JudgmentChanges() {}

    public static List<Change> between(Snapshot snapshot, Assumptions from, Assumptions to) {
        ObjectNode before = StrictBinder.tree(from);
        ObjectNode after = StrictBinder.tree(to);
        List<List<String>> paths = new ArrayList<>();
        collect(before, after, List.of(), paths);
        List<Change> changes = new ArrayList<>();
        ObjectNode moving = before.deepCopy();
        Double reached = paths.isEmpty() ? null : unpaid(snapshot, moving);
        while (!paths.isEmpty()) {
            List<String> path = paths.remove(0);
            List<String> twin = Stream.concat(
                            Stream.of(BASES.get(1)), path.stream().skip(1))
                    .toList();
            boolean both = path.get(0).equals(BASES.get(0))
                    && at(before, path).equals(at(before, twin))
                    && at(after, path).equals(at(after, twin))
                    && paths.remove(twin);
            for (List<String> one : both ? List.of(path, twin) : List.of(path)) {
                ((ObjectNode) at(moving, one.subList(0, one.size() - 1)))
                        .set(
                                one.get(one.size() - 1),
                                at(after, one).isMissingNode() ? moving.nullNode() : at(after, one));
            }
            Double now = unpaid(snapshot, moving);
            String words = title(path.subList(both ? 1 : 0, path.size())) + ": "
                    + difference(at(before, path), at(after, path));
            changes.add(new Change(
                    path.get(path.size() - 1),
                    words.length() > LONGEST_WORDS ? words.substring(0, LONGEST_WORDS) + "…" : words,
                    now == null || reached == null ? null : now - reached));
            reached = now == null ? reached : now;
        }
        return changes;
    }

    private static void collect(JsonNode before, JsonNode after, List<String> path, List<List<String>> found) {
        if (before.equals(after)) {
            return;
        }
        boolean section = path.isEmpty()
                || (!WHOLE.contains(path.get(path.size() - 1)) && path.size() < (BASES.contains(path.get(0)) ? 3 : 2));
        if (section
                && before.isObject()
                && after.isObject()
                && keys(before, before).equals(keys(after, after))) {
            keys(before, after)
                    .forEach(key -> collect(
                            before.path(key),
                            after.path(key),
                            Stream.concat(path.stream(), Stream.of(key)).toList(),
                            found));
        } else {
            found.add(path);
        }
    }

    private static Set<String> keys(JsonNode one, JsonNode other) {
        Set<String> keys = new LinkedHashSet<>();
        Stream.of(one, other).forEach(node -> node.fieldNames().forEachRemaining(keys::add));
        return keys;
    }

    private static JsonNode at(JsonNode tree, List<String> path) {
        return path.isEmpty() ? tree : at(tree.path(path.get(0)), path.subList(1, path.size()));
    }

    /** Halfway between two sets, keys can contradict each other. The next change then takes this one's money too. */
    private static @Nullable Double unpaid(Snapshot snapshot, ObjectNode tree) {
        try {
            Study study = new Study(snapshot, StrictBinder.bind(tree, Assumptions.class, UnaryOperator.identity()));
            Line total =
                    Run.of(study, List.of(Methods.SELECTED)).reserves().get(0).total();
            // With no paid losses the unpaid is unknown, but it moves as the IBNR does.
            return total.unpaid() == null ? total.ibnr() : total.unpaid();
        } catch (BadInputException contradiction) {
            return null;
        }
    }

    /** Such as "Paid development exclude high low". */
    public static String title(List<String> path) {
        String words =
                path.stream().map(key -> NAMES.getOrDefault(key, words(key))).collect(joining(" "));
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static String words(String key) {
        return key.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    private static String difference(JsonNode before, JsonNode after) {
        if (before.isArray() && after.isArray()) {
            String items = Stream.concat(
                            only(after, before).map(item -> "added " + item),
                            only(before, after).map(item -> "removed " + item))
                    .collect(joining("; "));
            return items.isEmpty() ? "put in another order" : items;
        }
        return before.isObject() && after.isObject()
                ? keys(before, after).stream()
                        .filter(key -> !before.path(key).equals(after.path(key)))
                        .map(key -> words(key) + " " + difference(before.path(key), after.path(key)))
                        .collect(joining("; "))
                : "from " + shown(before) + " to " + shown(after);
    }

    private static Stream<String> only(JsonNode items, JsonNode notAmong) {
        return items.valueStream()
                .filter(item -> notAmong.valueStream().noneMatch(item::equals))
                .map(JudgmentChanges::shown);
    }

    private static String shown(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .filter(part -> !part.getValue().isNull())
                    .map(part -> words(part.getKey()) + " " + shown(part.getValue()))
                    .collect(joining(", ", "(", ")"));
        }
        if (value.isNumber()) {
            return value.decimalValue().stripTrailingZeros().toPlainString();
        }
        return value.isArray()
                ? value.valueStream().map(JudgmentChanges::shown).collect(joining(" "))
                : value.isNull() || value.isMissingNode() ? "none" : value.asText();
    }
}
