package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Figure;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One place in a method's working, with what the records on the way to it say of it. It follows the working's JSON. */
public final class WorkingField {
    private final Type type;
    private final String label;
    private final Figure.@Nullable Kind kind;

    private WorkingField(Type type, String label, Figure.@Nullable Kind kind) {
        this.type = type;
        this.label = label;
        this.kind = kind;
    }

    /** The whole of a working. */
    public static WorkingField of(Class<? extends Working> working) {
        return new WorkingField(working, "", null);
    }

    /** The labels on the way here, from the nearest list that holds it. */
    public String label() {
        return label;
    }

    /** Empty unless it is a number, or holds numbers of one kind. */
    public Optional<Figure.Kind> kind() {
        return Optional.ofNullable(kind);
    }

    /** Whether its type can hold no fraction. */
    public boolean isWhole() {
        return type == int.class || type == long.class || type == Integer.class || type == Long.class;
    }

    /** A component of a record, or an entry of a map. One that only an earlier version had is known by its name alone. */
    public WorkingField field(String name) {
        if (type instanceof ParameterizedType map && map.getActualTypeArguments().length == 2) {
            return new WorkingField(map.getActualTypeArguments()[1], label + " " + name, kind);
        }
        RecordComponent component = components(type)
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElse(null);
        if (component == null) {
            return new WorkingField(Object.class, below(words(name)), null);
        }
        Figure figure = component.getAnnotation(Figure.class);
        return figure == null
                ? new WorkingField(component.getGenericType(), below(words(name)), kind)
                : new WorkingField(
                        component.getGenericType(), below(figure.label()), kind != null ? kind : figure.kind());
    }

    /** An element of a list. */
    public WorkingField element() {
        return new WorkingField(
                type instanceof ParameterizedType list ? list.getActualTypeArguments()[0] : Object.class, "", kind);
    }

    /** A component's name in lower-case words. */
    public static String words(String name) {
        return name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    private String below(String own) {
        return label.isEmpty()
                ? Character.toUpperCase(own.charAt(0)) + own.substring(1)
                : label + ": " + Character.toLowerCase(own.charAt(0)) + own.substring(1);
    }

    /** Those of a record, or of every record that a sealed type permits. */
    private static Stream<RecordComponent> components(Type type) {
        if (!(type instanceof Class<?> holder)) {
            return Stream.empty();
        }
        if (holder.isSealed()) {
            return Stream.of(holder.getPermittedSubclasses()).flatMap(WorkingField::components);
        }
        return holder.isRecord() ? Stream.of(holder.getRecordComponents()) : Stream.empty();
    }
}
