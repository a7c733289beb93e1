package dev.reservewatch.actuarial.claims;

import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * One claim in a listing, ground-up.
 *
 * @param code in place of its confidential identifier
 */
public record Claim(long code, Origin origin, @Nullable BigDecimal paid, BigDecimal reported) {
    public String label() {
        return HexFormat.of().toHexDigits(code);
    }
}
