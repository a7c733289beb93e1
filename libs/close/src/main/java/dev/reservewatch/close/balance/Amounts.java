package dev.reservewatch.close.balance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** One figure on both sides. */
public record Amounts(BigDecimal gross, BigDecimal ceded) {
    public static final Amounts ZERO = new Amounts(BigDecimal.ZERO, BigDecimal.ZERO);

    public static Amounts on(Side side, BigDecimal amount) {
        return side == Side.GROSS ? new Amounts(amount, BigDecimal.ZERO) : new Amounts(BigDecimal.ZERO, amount);
    }

    public BigDecimal net() {
        return gross.subtract(ceded);
    }

    public BigDecimal of(Side side) {
        return side == Side.GROSS ? gross : ceded;
    }

    public Amounts plus(Amounts other) {
        return new Amounts(gross.add(other.gross), ceded.add(other.ceded));
    }

    public Amounts minus(Amounts other) {
        return new Amounts(gross.subtract(other.gross), ceded.subtract(other.ceded));
    }

    public boolean isZero() {
        return gross.signum() == 0 && ceded.signum() == 0;
    }

    /** Gross, ceded and net, for a table's row. */
    public List<BigDecimal> columns(int decimals) {
        return Stream.of(gross, ceded, net())
                .map(amount -> amount.setScale(decimals, RoundingMode.HALF_UP))
                .toList();
    }
}
