package dev.reservewatch.standalone.compatibility;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import com.fasterxml.jackson.databind.ser.impl.BeanAsArraySerializer;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import dev.reservewatch.standalone.compatibility.Surface.Entry;
import dev.reservewatch.standalone.compatibility.Surface.Need;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Lists the keys, types and enum values that a record has as JSON. No class of ours is named. */
final class JsonShapes {
    private final ObjectMapper mapper;
    private final Need unlessNullable;
    private final Deque<JavaType> enclosing = new ArrayDeque<>();

    private JsonShapes(ObjectMapper mapper, Need unlessNullable) {
        this.mapper = mapper;
        this.unlessNullable = unlessNullable;
    }

    /** A field that cannot be null is in every event. */
    static void listEvent(Entry event, Class<?> type, ObjectMapper mapper) throws JsonMappingException {
        new JsonShapes(mapper, Need.ALWAYS).fields(event, mapper.constructType(type));
    }

    /** A key that cannot be null has a default. {@link Exchanges} shows that no more keys must be given. */
    static void listDocument(Entry document, Class<?> type, ObjectMapper mapper) throws JsonMappingException {
        new JsonShapes(mapper, Need.OPTIONAL).fields(document, mapper.constructType(type));
    }

    private void fields(Entry owner, JavaType type) throws JsonMappingException {
        JsonSerializer<?> writer = writerOf(type);
        enclosing.push(type);
        int position = 0;
        for (Iterator<PropertyWriter> fields = writer.properties(); fields.hasNext(); position++) {
            PropertyWriter field = fields.next();
            boolean nullable = field.getMember().getAnnotated() instanceof Method accessor
                    && accessor.getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
            String name = writer instanceof BeanAsArraySerializer ? "position " + position : field.getName();
            value(owner, name, field.getType(), nullable ? Need.OPTIONAL : unlessNullable);
        }
        enclosing.pop();
    }

    private void value(Entry owner, String name, JavaType type, Need need) throws JsonMappingException {
        if (type.isEnumType()) {
            Entry choice = owner.add(name, "string", need);
            for (Object constant : type.getRawClass().getEnumConstants()) {
                choice.add("= " + mapper.valueToTree(constant).asText());
            }
        } else if (type.isMapLikeType()) {
            Entry map = owner.add(name, "object", need);
            value(map, "each key", type.getKeyType(), Need.OPTIONAL);
            value(map, "each", type.getContentType(), Need.OPTIONAL);
        } else if (type.isContainerType()) {
            value(owner.add(name, "array", need), "each", type.getContentType(), Need.OPTIONAL);
        } else if (writerOf(type) instanceof BeanSerializerBase && !enclosing.contains(type)) {
            fields(owner.add(name, "object", need), type);
        } else {
            owner.add(name, scalar(type.getRawClass()), need);
        }
    }

    private JsonSerializer<?> writerOf(JavaType type) throws JsonMappingException {
        return mapper.getSerializerProviderInstance().findValueSerializer(type, null);
    }

    private static String scalar(Class<?> type) {
        return switch (MethodType.methodType(type).wrap().returnType().getSimpleName()) {
            case "Boolean" -> "boolean";
            case "Integer" -> "integer";
            case "Long" -> "long integer";
            case "Double", "BigDecimal" -> "number";
            case "String" -> "string";
            case "UUID" -> "uuid";
            case "LocalDate" -> "date";
            case "Instant" -> "date-time";
            default -> "its own form";
        };
    }
}
