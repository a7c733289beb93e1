package dev.reservewatch.formats;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** How an enum's constants are spelt for users: {@code INVERSE_POWER} is {@code inverse-power}. */
public final class Labels {
    private Labels() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String label) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> of(constant).equalsIgnoreCase(label.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Problem.quote(label) + " is not one of " + all(type)));
    }

    public static String all(Class<?> enumType) {
        return Arrays.stream(enumType.getEnumConstants())
                .map(constant -> of((Enum<?>) constant))
                .collect(Collectors.joining(", "));
    }

    /** As a heading: {@code Inverse power}. */
    public static String words(Enum<?> constant) {
        return constant.name().charAt(0) + of(constant).substring(1).replace('-', ' ');
    }
}
