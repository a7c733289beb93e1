package dev.reservewatch.close.balance;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What one segment adds to one line of the balance.
 *
 * @param own the amount in the segment's currency, in the balance's units
 * @param amount the same in the balance's currency
 * @param flows behind a discount, in the segment's currency
 */
public record Entry(
        String reservingClass,
        String segment,
        Side side,
        Item item,
        @Nullable String currency,
        BigDecimal own,
        BigDecimal amount,
        @Nullable CashFlows flows) {

    public Entry withoutFlows() {
        return new Entry(reservingClass, segment, side, item, currency, own, amount, null);
    }

    /** In units that are so many times smaller. */
    public Entry times(int factor) {
        BigDecimal scale = BigDecimal.valueOf(factor);
        return new Entry(
                reservingClass,
                segment,
                side,
                item,
                currency,
                own.multiply(scale),
                amount.multiply(scale),
                flows == null ? null : flows.times(factor));
    }
}
