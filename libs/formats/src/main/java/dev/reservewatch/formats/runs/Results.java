package dev.reservewatch.formats.runs;

import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A run's indications by column, so that what the methods share is said once.
 *
 * @param rows every origin, then the total; a method that wholly declined has only the last
 * @param notes each distinct one, to which the methods refer by position
 */
public record Results(List<Row> rows, List<String> notes, List<Method> methods) {
    /** The data on one line. */
    public record Row(
            String origin, @Nullable Double paid, @Nullable Double reported) {}

    /** One method's lines. Its standard errors are absent if it has none. */
    public record Method(
            String method,
            List<@Nullable Double> ultimates,
            @Nullable List<@Nullable Double> stdErrors,
            List<Integer> notes) {}

    public static Results of(List<Indication> indications) {
        Map<String, Integer> notes = new LinkedHashMap<>();
        List<Method> methods = new ArrayList<>();
        List<Line> longest = List.of();
        for (Indication indication : indications) {
            List<Line> lines = indication.lines();
            longest = lines.size() > longest.size() ? lines : longest;
            methods.add(new Method(
                    indication.method(),
                    lines.stream().map(Line::ultimate).toList(),
                    lines.stream().allMatch(line -> line.stdError() == null)
                            ? null
                            : lines.stream().map(Line::stdError).toList(),
                    lines.stream()
                            .map(line -> notes.computeIfAbsent(line.note(), added -> notes.size()))
                            .toList()));
        }
        return new Results(
                longest.stream()
                        .map(line -> new Row(line.origin(), line.paid(), line.reported()))
                        .toList(),
                List.copyOf(notes.keySet()),
                methods);
    }

    public List<Indication> indications() {
        return methods.stream().map(this::indication).toList();
    }

    public Optional<Indication> indication(String name) {
        return methods.stream()
                .filter(method -> method.method.equals(name))
                .findFirst()
                .map(this::indication);
    }

    private Indication indication(Method method) {
        int skipped = rows.size() - method.ultimates.size();
        return new Indication(
                method.method,
                IntStream.range(0, method.ultimates.size())
                        .mapToObj(i -> {
                            Row row = rows.get(skipped + i);
                            return new Line(
                                    row.origin,
                                    row.paid,
                                    row.reported,
                                    method.ultimates.get(i),
                                    method.stdErrors == null ? null : method.stdErrors.get(i),
                                    notes.get(method.notes.get(i)));
                        })
                        .toList());
    }
}
