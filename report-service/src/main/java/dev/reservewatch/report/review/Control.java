package dev.reservewatch.report.review;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.assumptions.SelectedAssumptions;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.assumptions.JudgmentChanges;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An input for one key of the assumptions. They follow from the records, so a new key has one at once.
 *
 * @param options the only values that it takes, if there are such
 * @param text whether it is taken as typed; or else it is a number, or a list or table in JSON
 */
public record Control(List<String> path, String label, List<String> options, boolean text) {
    /** All but those that the page has a grid for. */
    public static final List<Control> ALL = of(Assumptions.class, List.of()).toList();

    private static Stream<Control> of(Class<?> type, List<String> path) {
        if (type.isRecord()
                && !Set.of(Benchmark.class, Origin.class, LayerAssumptions.class)
                        .contains(type)) {
            return Stream.of(type.getRecordComponents())
                    .filter(part -> part.getType() != SelectedAssumptions.class)
                    .flatMap(part -> of(
                            part.getType(),
                            Stream.concat(
                                            path.stream(),
                                            Stream.of(
                                                    part.getName().equals("reservingClass")
                                                            ? Assumptions.CLASS
                                                            : part.getName()))
                                    .toList()));
        }
        List<String> options = type.isEnum()
                ? Stream.of(type.getEnumConstants())
                        .map(constant -> Labels.of((Enum<?>) constant))
                        .toList()
                : type == boolean.class || type == Boolean.class ? List.of("true", "false") : List.of();
        return Stream.of(
                new Control(path, JudgmentChanges.title(path), options, type == String.class || type == Origin.class));
    }
}
