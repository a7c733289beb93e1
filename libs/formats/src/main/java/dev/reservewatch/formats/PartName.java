package dev.reservewatch.formats;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.assumptions.Component;
import dev.reservewatch.actuarial.assumptions.View;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A segment's name that says what it is, such as {@code motor [net]} or {@code motor [gross alae]}. A file with several
 * views or components gives its segments such names, so that they are never added up as if each were gross losses.
 *
 * @param reservingClass the name before the brackets
 */
public record PartName(
        String reservingClass,
        @Nullable View view,
        @Nullable Component component) {
    private static final Pattern SPELLING =
            Pattern.compile("(.+) \\[(?=[a-z])(gross|ceded|net)? ?(loss|alae|recoveries)?]");

    public static Optional<PartName> parse(String segment) {
        Matcher name = SPELLING.matcher(segment);
        return name.matches()
                ? Optional.of(new PartName(
                        name.group(1),
                        name.group(2) == null ? null : Labels.parse(View.class, name.group(2)),
                        name.group(3) == null ? null : Labels.parse(Component.class, name.group(3))))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return reservingClass
                + Stream.<@Nullable Enum<?>>of(view, component)
                        .flatMap(Stream::ofNullable)
                        .map(Labels::of)
                        .collect(joining(" ", " [", "]"));
    }
}
