package dev.reservewatch.report.book;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** What a segment's amounts are in. Amounts in two different ones are never added. */
public record Money(@Nullable String currency, int units) {
    public String label() {
        String scale = switch (units) {
            case 1 -> "";
            case 1_000 -> " thousands";
            case 1_000_000 -> " millions";
            default -> " × " + units;
        };
        return requireNonNullElse(currency, units == 1 ? "No currency set" : "") + scale;
    }
}
