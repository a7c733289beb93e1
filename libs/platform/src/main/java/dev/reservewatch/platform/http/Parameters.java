package dev.reservewatch.platform.http;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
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

    public static String reason(String name, @Nullable String text) {
        return optional(name, text, Names::reason)
                .filter(reason -> !reason.isEmpty())
                .orElseThrow(() -> new BadInputException(null, name, "it is needed, and stays in the history"));
    }

    public static <E extends Enum<E>> E choice(String name, @Nullable String text, E otherwise) {
        return optional(name, text, given -> Labels.parse(otherwise.getDeclaringClass(), given))
                .orElse(otherwise);
    }

    public static boolean flag(String name, @Nullable String text) {
        if (text != null && !text.equals("true") && !text.equals("false")) {
            throw new BadInputException(null, name, "expected true or false");
        }
        return "true".equals(text);
    }

    public static Optional<LocalDate> date(String name, @Nullable String text) {
        return optional(name, text, Names::date);
    }

    public static Optional<Instant> instant(String name, @Nullable String text) {
        return optional(name, text, given -> {
            try {
                OffsetDateTime moment = OffsetDateTime.parse(given.replace(' ', '+'));
                Limits.checkYear(moment.getYear());
                return moment.toInstant();
            } catch (DateTimeParseException e) {
                throw new IllegalArgumentException(
                        Problem.quote(given) + " is not a moment such as 2026-01-15T09:30:00Z", e);
            }
        });
    }

    /** A position in a list that is read on from where one left off. It starts at zero. */
    public static long position(String name, @Nullable String text) {
        if (text != null && !text.matches("\\d{0,18}")) {
            throw new BadInputException(null, name, Problem.quote(text) + " is not a whole number from 0");
        }
        return text == null || text.isEmpty() ? 0 : Long.parseLong(text);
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
