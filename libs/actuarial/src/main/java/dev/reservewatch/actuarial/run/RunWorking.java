package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.selected.RangeWorking;
import dev.reservewatch.actuarial.study.Working;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The steps behind a run. A basis or a method that declined as a whole has none.
 *
 * @param methods by name
 * @param range of the selected liability, if it has one
 */
public record RunWorking(
        @Nullable DevelopmentWorking paid,
        @Nullable DevelopmentWorking reported,
        Map<String, MethodWorking> methods,
        @Nullable RangeWorking range) {

    /**
     * One method's own steps.
     *
     * @param futurePayments null where there is no paid pattern to follow, or no total unpaid
     */
    public record MethodWorking(Working steps, FuturePayments.@Nullable Schedule futurePayments) {}
}
