package dev.reservewatch.formats;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One answer to a question about a file.
 *
 * @param mapping the keys that give this answer, to be laid over those given so far
 */
public record Choice(String label, Map<String, Object> mapping) {
    /** One for each value of an option. */
    public static List<Choice> ofOption(String key, Object... values) {
        return Stream.of(values)
                .map(value -> new Choice(key + ": " + value, Map.of(key, value)))
                .toList();
    }

    public static Choice ignoring(String heading) {
        return ofColumns("Ignore " + heading, List.of(heading), "ignore");
    }

    /** Gives some columns one role. */
    public static Choice ofColumns(String label, Collection<String> headings, String role) {
        Map<String, String> columns = new TreeMap<>();
        headings.forEach(heading -> columns.put(heading, role));
        return new Choice(label, Map.of("columns", columns));
    }
}
