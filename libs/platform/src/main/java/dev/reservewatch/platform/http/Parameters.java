package dev.reservewatch.platform.http;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads path and query parameters, refusing a bad one by name. An empty one counts as absent. */
public final class Parameters {
    private Parameters() {}

    public static <T> Optional<T> optional(String name, @Nullable String text, Function<String, T> parse) {
        try {
            return text == null || text.isEmpty() ? Optional.empty() : Optional.of(parse.apply(text));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(null, name, String.valueOf(e.getMessage()));
        }
    }

    public static String segment(@Nullable String text) {
        return optional("segment", text, Names::segment)
                .orElseThrow(() -> new BadInputException(null, "segment", "a segment needs a name"));
    }

    public static Optional<LocalDate> date(String name, @Nullable String text) {
        return optional(name, text, Names::date);
    }

    public static Optional<Integer> positive(String name, @Nullable String text) {
        return optional(name, text, given -> {
            if (!given.matches("[1-9]\\d{0,8}")) {
                throw new IllegalArgumentException(Problem.quote(given) + " is not a whole number from 1");
            }
            return Integer.valueOf(given);
        });
    }

    /** Text that is no id names nothing, so it is not found. */
    public static UUID id(String what, String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw Api.notFound("there is no " + what + " " + Problem.quote(text));
        }
    }
}
