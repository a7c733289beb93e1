package dev.reservewatch.standalone.compatibility;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.standalone.compatibility.Surface.Entry;
import dev.reservewatch.standalone.compatibility.Surface.Need;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lists the public members of the stable classes. A class that one of them takes or returns is listed too, with the
 * constructors and accessors that lead to no further class.
 */
final class Signatures {
    private static final Pattern PRODUCT_CLASS = Pattern.compile("dev\\.reservewatch\\.[\\w.$]+");
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private record Member(String name, String type, boolean isAbstract) {
        Stream<String> mentions() {
            return PRODUCT_CLASS.matcher(name + " " + type).results().map(MatchResult::group);
        }
    }

    private Signatures() {}

    static void list(Surface surface, Collection<Class<?>> classes) throws ClassNotFoundException {
        List<Class<?>> stable = classes.stream().filter(Signatures::isPublic).toList();
        Set<String> known = new HashSet<>();
        for (Class<?> type : stable) {
            Entry entry = add(surface, type);
            members(type).forEach(member -> add(entry, member, member.isAbstract && !type.isSealed()));
            members(type).flatMap(Member::mentions).forEach(known::add);
            known.add(type.getName());
        }
        for (String name : known) {
            Class<?> exposed = Class.forName(name, false, stable.get(0).getClassLoader());
            if (!stable.contains(exposed)) {
                Entry entry = add(surface, exposed);
                members(exposed)
                        .filter(member -> member.name.startsWith("new(") || member.name.endsWith("()"))
                        .filter(member -> member.mentions().allMatch(known::contains))
                        .forEach(member -> add(entry, member, false));
            }
        }
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    private static Entry add(Surface surface, Class<?> type) {
        Entry entry = surface.add("library " + brief(type.getName()));
        entry.add("kind", type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class");
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            entry.add("can be extended");
        }
        return entry;
    }

    private static void add(Entry type, Member member, boolean mustBeImplemented) {
        type.add(brief(member.name), brief(member.type), mustBeImplemented ? Need.REQUIRED : Need.OPTIONAL);
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getGenericInterfaces())
                                .map(parent -> new Member("implements " + parent.getTypeName(), "", false)),
                        Stream.of(type.getFields()).map(Signatures::field),
                        Stream.of(type.getConstructors())
                                .map(constructor -> new Member("new" + parameters(constructor), "", false)),
                        Stream.of(type.getMethods()).filter(Signatures::isOwn).map(Signatures::method))
                .flatMap(members -> members);
    }

    private static boolean isOwn(Method method) {
        return !method.isSynthetic()
                && !method.getDeclaringClass().getName().startsWith("java.")
                && !OF_EVERY_OBJECT.contains(method.getName());
    }

    private static Member field(Field field) {
        return new Member(
                field.getName(),
                staticness(field.getModifiers()) + field.getGenericType().getTypeName(),
                false);
    }

    private static Member method(Method method) {
        return new Member(
                method.getName() + parameters(method),
                staticness(method.getModifiers())
                        + method.getGenericReturnType().getTypeName(),
                Modifier.isAbstract(method.getModifiers()));
    }

    private static String staticness(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String parameters(Executable code) {
        String types = names(code.getGenericParameterTypes());
        String thrown = names(code.getGenericExceptionTypes());
        return "(" + (code.isVarArgs() ? types.replaceFirst("\\[]$", "...") : types) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
    }

    private static String brief(String names) {
        return names.replace("dev.reservewatch.actuarial.", "").replaceAll("java\\.([a-z]+\\.)+", "");
    }
}
