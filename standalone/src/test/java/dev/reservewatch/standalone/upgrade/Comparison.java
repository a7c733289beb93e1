package dev.reservewatch.standalone.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Holds a reply against the release's. No value may go or change, by so much as a digit. Fields, columns, tables and
 * steps of zero may be added, and what is worded on request may be reworded.
 */
final class Comparison {
    // Each of these matches a place: the request, a space, and a pointer into the reply.
    private static final Pattern WORDING = Pattern.compile(".*/(note|notes|obstacles|detail)");
    private static final Pattern STORED_WORDING = Pattern.compile("/indications.*|.* /body/indications/.*");
    private static final Pattern LIST_THAT_MAY_GROW =
            Pattern.compile(".*/tables(/working/figures)?(\\?.*)? /body/items|.*/(exhibits|numbers)");
    private static final Pattern STEPS =
            Pattern.compile(".*/change(\\?.*)? /body/steps|.*/analysis-of-change(\\?.*)? /body/items");

    private final List<String> differences = new ArrayList<>();

    private Comparison() {}

    static List<String> differences(String request, JsonNode released, JsonNode served) {
        Comparison comparison = new Comparison();
        comparison.compare(request + " ", released, served);
        return comparison.differences;
    }

    private void compare(String place, JsonNode released, JsonNode served) {
        if (served.isMissingNode()) {
            differences.add(place + " has gone. It was " + brief(released));
        } else if (released.getNodeType() != served.getNodeType()) {
            changed(place, released, served);
        } else if (released.isObject()) {
            for (Map.Entry<String, JsonNode> field : released.properties()) {
                compare(place + "/" + field.getKey(), field.getValue(), served.path(field.getKey()));
            }
        } else if (isWordedOnRequest(place)) {
            if (isBlank(served) && !isBlank(released)) {
                changed(place, released, served);
            }
        } else if (released.isArray()) {
            compareLists(place, released, served);
        } else if (!isSame(released, served)) {
            changed(place, released, served);
        }
    }

    private void compareLists(String place, JsonNode released, JsonNode served) {
        List<JsonNode> items = served.valueStream().collect(Collectors.toCollection(ArrayList::new));
        if (LIST_THAT_MAY_GROW.matcher(place).matches()) {
            findInOrder(place, released, items);
            return;
        }
        if (STEPS.matcher(place).matches()) {
            Set<String> known = released.valueStream().map(Comparison::stepName).collect(Collectors.toSet());
            items.removeIf(step -> !known.contains(stepName(step))
                    && new BigDecimal(step.path("amount").asText()).signum() == 0);
        }
        if (items.size() != released.size()) {
            differences.add(place + " had " + released.size() + " items, and has " + items.size());
            return;
        }
        for (int i = 0; i < items.size(); i++) {
            compare(place + "/" + i, released.get(i), items.get(i));
        }
    }

    private void findInOrder(String place, JsonNode released, List<JsonNode> served) {
        int next = 0;
        for (JsonNode item : released) {
            int at = next;
            while (at < served.size()
                    && !differences(place, item, served.get(at)).isEmpty()) {
                at++;
            }
            if (at == served.size()) {
                differences.add(place + " has lost " + brief(item));
            } else {
                next = at + 1;
            }
        }
    }

    private static boolean isWordedOnRequest(String place) {
        return WORDING.matcher(place).matches()
                && !STORED_WORDING.matcher(place).matches();
    }

    private static boolean isBlank(JsonNode wording) {
        return wording.isEmpty() && wording.asText().isBlank();
    }

    private static boolean isSame(JsonNode released, JsonNode served) {
        return released.isNumber()
                ? released.decimalValue().compareTo(served.decimalValue()) == 0
                : released.equals(served);
    }

    private static String stepName(JsonNode step) {
        return step.path(step.has("step") ? "step" : "name").asText();
    }

    private void changed(String place, JsonNode released, JsonNode served) {
        differences.add(place + " was " + brief(released) + ", and is " + brief(served));
    }

    private static String brief(JsonNode value) {
        String text = value.toString();
        return text.length() > 120 ? text.substring(0, 120) + "..." : text;
    }
}
