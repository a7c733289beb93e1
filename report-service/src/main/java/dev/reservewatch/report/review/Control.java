package dev.reservewatch.report.review;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.formats.assumptions.JudgmentChanges;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An input for one key of the assumptions. They follow from the records, so a new key has one at once. */
public record Control(List<String> path, String section, String label, Shape shape) {
    public static final List<Control> ALL = of(Assumptions.class, List.of()).toList();

    /** A section that is always there has a control for each key. One that may be absent is given whole. */
    private static Stream<Control> of(Class<?> section, List<String> path) {
        return Stream.of(section.getRecordComponents()).flatMap(part -> {
            String key = part.getName().equals("reservingClass") ? Assumptions.CLASS : part.getName();
            List<String> inner = Stream.concat(path.stream(), Stream.of(key)).toList();
            return part.getType().isRecord() && !part.getAnnotatedType().isAnnotationPresent(Nullable.class)
                    ? of(part.getType(), inner)
                    : Stream.of(new Control(
                            inner,
                            path.isEmpty() ? "General" : JudgmentChanges.title(path),
                            JudgmentChanges.title(inner),
                            Shape.of(part)));
        });
    }
}
