package dev.reservewatch.close;

import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What was held for one segment at one date, cohort by cohort. */
public record Position(
        LocalDate valuation, Source source, @Nullable UUID close, List<Held> cohorts) {
    /** Where the ultimates come from. An estimate only ever stands in for an opening balance. */
    public enum Source {
        CLOSED,
        BOOKED,
        ESTIMATED
    }

    /** With no reported losses, they stand at the paid ones and the whole reserve is IBNR. */
    public record Held(Cohort origin, BigDecimal paid, BigDecimal reported, BigDecimal ultimate) {
        public BigDecimal unpaid() {
            return ultimate.subtract(paid);
        }

        public BigDecimal caseReserve() {
            return reported.subtract(paid);
        }

        BigDecimal losses(Measure measure) {
            return measure == Measure.PAID ? paid : reported;
        }

        public BigDecimal ibnr() {
            return ultimate.subtract(reported);
        }
    }

    public BigDecimal total(Function<Held, BigDecimal> amount) {
        return total(cohort -> true, amount);
    }

    BigDecimal total(Predicate<Cohort> wanted, Function<Held, BigDecimal> amount) {
        return cohorts.stream()
                .filter(held -> wanted.test(held.origin))
                .map(amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** With each amount changed. */
    Position map(BiFunction<Cohort, BigDecimal, BigDecimal> change) {
        return new Position(
                valuation,
                source,
                close,
                cohorts.stream()
                        .map(held -> new Held(
                                held.origin,
                                change.apply(held.origin, held.paid),
                                change.apply(held.origin, held.reported),
                                change.apply(held.origin, held.ultimate)))
                        .toList());
    }

    public Position closedBy(UUID id) {
        return new Position(valuation, Source.CLOSED, id, cohorts);
    }
}
