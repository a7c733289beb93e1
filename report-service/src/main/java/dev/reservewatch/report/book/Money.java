package dev.reservewatch.report.book;
import org.jspecify.annotations.Nullable;
import static java.util.Objects.requireNonNullElse;

/** What a segment's amounts are in. Amounts in two different ones are never added. */
public record Money(@Nullable String currency, int units) {
    public String label() {
        String scale = switch (units) { case 1 -> ""; case 1_000 -> " thousands"; case 1_000_000 -> " millions"; default -> " × " + units; };
        return requireNonNullElse(currency, units == 1 ? "No currency set" : "") + scale;
    }
}
