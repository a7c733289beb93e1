package dev.reservewatch.report.review;

import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.assumptions.JudgmentChanges;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a value of the assumptions is made of, from which the page builds its inputs.
 *
 * @param options of a choice
 * @param parts a group's fields, a list's item, a table's key and value, or the forms that it may take
 */
public record Shape(Kind kind, List<Object> options, List<Part> parts) {
    /** Which input it gets. */
    public enum Kind {
        NUMBER,
        TEXT,
        DATE,
        CHOICE,
        GROUP,
        LIST,
        TABLE,
        EITHER
    }

    /** A value within another. */
    public record Part(String key, String label, Shape shape) {
        Part(String key, Shape shape) {
            this(key, JudgmentChanges.title(List.of(key)), shape);
        }
    }

    static Shape of(RecordComponent part) {
        if (!part.getName().equals("methods")) {
            return of(part.getGenericType());
        }
        Part method = new Part("method", choice(Methods.names()));
        return part.getType() == List.class
                ? made(Kind.LIST, method)
                : made(Kind.TABLE, method, new Part("weight", made(Kind.NUMBER)));
    }

    private static Shape of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return arguments.length == 1
                    ? made(Kind.LIST, new Part("item", of(arguments[0])))
                    : made(
                            Kind.TABLE,
                            new Part(keyName(arguments[0]), of(arguments[0])),
                            new Part("value", of(arguments[1])));
        }
        return type == FactorChoice.class
                ? made(
                        Kind.EITHER,
                        new Part("typed", made(Kind.NUMBER)),
                        new Part("curve", choice(List.of("fitted"))),
                        new Part("average", of(FactorChoice.Averaged.class)))
                : plain((Class<?>) type);
    }

    private static String keyName(Type key) {
        return Map.<Type, String>of(
                        Integer.class, "age", Origin.class, "origin", LocalDate.class, "valuation", Double.class, "at")
                .getOrDefault(key, "name");
    }

    private static Shape plain(Class<?> type) {
        if (type == String.class || type == Origin.class) {
            return made(Kind.TEXT);
        }
        if (type.isRecord()) {
            return made(
                    Kind.GROUP,
                    Stream.of(type.getRecordComponents())
                            .map(part -> new Part(part.getName(), of(part)))
                            .toArray(Part[]::new));
        }
        if (type.isEnum()) {
            return choice(Stream.of(type.getEnumConstants())
                    .map(constant -> Labels.of((Enum<?>) constant))
                    .toList());
        }
        if (type == boolean.class || type == Boolean.class) {
            return choice(List.of(true, false));
        }
        return made(type == LocalDate.class ? Kind.DATE : Kind.NUMBER);
    }

    private static Shape choice(List<?> options) {
        return new Shape(Kind.CHOICE, List.copyOf(options), List.of());
    }

    private static Shape made(Kind kind, Part... parts) {
        return new Shape(kind, List.of(), List.of(parts));
    }
}
