package dev.reservewatch.formats.assumptions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.document.StrictBinder;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays documents over the built-in defaults. Sections merge key by key; a list, a table or a benchmark replaces the one below. */
public final class Layers {
    private static final Layers CURRENT = new Layers(Assumptions.DEFAULT);
    private static final List<String> BASES = List.of("paid", "reported");
    private static final Set<String> BASIS_KEYS = keys(BasisAssumptions.class, component -> true);
    private static final Set<String> SECTIONS = Stream.of(Assumptions.class, BasisAssumptions.class)
            .flatMap(type -> keys(
                    type,
                    component -> (component.getType().isRecord() && component.getType() != Benchmark.class)
                            || component.getName().equals("tags"))
                    .stream())
            .collect(Collectors.toUnmodifiableSet());

    private final Assumptions base;
    private final ObjectNode builtIn;

    private Layers(Assumptions base) {
        this.base = base;
        this.builtIn = StrictBinder.tree(base);
    }

    /** Later versions go on top. Within each, its {@code paid} and {@code reported} blocks go on top of the rest. */
    public static Assumptions resolve(List<AssumptionVersion> versions) {
        return CURRENT.lay(versions);
    }

    /** The same, over the defaults that an engine had. */
    public static Assumptions resolve(List<AssumptionVersion> versions, Engine engine) {
        return (engine.equals(Engine.CURRENT) ? CURRENT : new Layers(engine.defaults())).lay(versions);
    }

    private Assumptions lay(List<AssumptionVersion> versions) {
        if (versions.isEmpty()) {
            return base;
        }
        ObjectNode whole = builtIn.deepCopy();
        versions.forEach(version -> overlay(whole, version.settings()));
        ObjectNode top = versions.get(versions.size() - 1).settings();
        Assumptions assumptions = StrictBinder.bind(whole, Assumptions.class, path -> asWritten(path, top));
        assumptions
                .selected()
                .weights()
                .forEach(weighting -> weighting.methods().keySet().forEach(Layers::checkSelectable));
        assumptions.methods().forEach(Layers::checkNamed);
        return assumptions;
    }

    private static void checkNamed(String method) {
        if (Methods.named(method).isEmpty()) {
            throw new BadInputException(
                    null,
                    "methods",
                    Problem.quote(method) + " is not a method; the methods are " + String.join(", ", Methods.names()));
        }
    }

    private static void checkSelectable(String method) {
        if (Methods.named(method).isEmpty() || method.equals(Selected.NAME)) {
            throw new BadInputException(
                    null, "selected.weights", Problem.quote(method) + " is not a method that can be weighted");
        }
    }

    private void overlay(ObjectNode whole, ObjectNode layer) {
        for (Map.Entry<String, JsonNode> entry : layer.properties()) {
            String key = entry.getKey();
            if (BASIS_KEYS.contains(key)) {
                BASES.forEach(
                        basis -> put(whole.withObjectProperty(basis), builtIn.path(basis), key, entry.getValue()));
            } else if (!builtIn.has(key)) {
                Set<String> known = new TreeSet<>(List.of("effective", "reason", "segment"));
                known.addAll(BASIS_KEYS);
                builtIn.fieldNames().forEachRemaining(known::add);
                throw new BadInputException(
                        "unknown key " + Problem.quote(key) + "; the keys are " + String.join(", ", known));
            } else if (!BASES.contains(key)) {
                put(whole, builtIn, key, entry.getValue());
            }
        }
        for (String basis : BASES) {
            JsonNode block = layer.path(basis);
            if (!block.isObject() && !block.isMissingNode() && !block.isNull()) {
                throw new BadInputException(null, basis, "expected keys with values");
            }
            block.properties()
                    .forEach(entry -> put(
                            whole.withObjectProperty(basis), builtIn.path(basis), entry.getKey(), entry.getValue()));
        }
    }

    /** An empty value returns a key to its built-in default. */
    private static void put(ObjectNode target, JsonNode defaults, String key, JsonNode value) {
        if (value.isNull() && defaults.has(key)) {
            target.set(key, defaults.get(key).deepCopy());
        } else if (SECTIONS.contains(key) && value.isObject() && target.get(key) instanceof ObjectNode section) {
            value.properties().forEach(entry -> put(section, defaults.path(key), entry.getKey(), entry.getValue()));
            if (key.equals("tail") && value.has("years") && !value.has("weighedYears")) {
                // A length that is given holds for every tail.
                put(section, defaults.path(key), "weighedYears", value.path("years"));
            }
            if (key.equals("relativeUnpaid") && value.has("periods") && !value.has("years")) {
                // A count that is given takes the place of the years.
                section.set(
                        "years",
                        value.hasNonNull("periods")
                                ? section.nullNode()
                                : defaults.path(key).get("years"));
            }
            if (key.equals("tail") && value.hasNonNull("factor")) {
                makeConstant(section, value);
            }
        } else {
            target.set(key, inFull(key, value).deepCopy());
        }
    }

    private static JsonNode inFull(String key, JsonNode value) {
        return key.equals(Benchmarks.KEY) ? Benchmarks.inFull(value) : value;
    }

    /** A tail factor is never ignored: it selects the constant method, or contradicts the one beside it. */
    private static void makeConstant(ObjectNode tail, JsonNode written) {
        if (!written.path("method").asText("constant").equals("constant")) {
            throw new BadInputException(null, "tail.factor", "only a constant tail takes a factor");
        }
        tail.put("method", "constant");
    }

    /** A key written once for both bases is bound under each, which is not where the user would look for it. */
    private static List<String> asWritten(List<String> path, ObjectNode document) {
        if (path.size() < 2 || !BASES.contains(path.get(0))) {
            return path.size() == 1 && BASES.contains(path.get(0)) && !document.has(path.get(0)) ? List.of() : path;
        }
        JsonNode section = document.path(path.get(0)).path(path.get(1));
        boolean inBlock = (path.size() > 2 && section.isObject()) ? section.has(path.get(2)) : !section.isMissingNode();
        return inBlock ? path : path.subList(1, path.size());
    }

    private static Set<String> keys(Class<?> type, Predicate<RecordComponent> wanted) {
        return Arrays.stream(type.getRecordComponents())
                .filter(wanted)
                .map(RecordComponent::getName)
                .collect(Collectors.toUnmodifiableSet());
    }
}
