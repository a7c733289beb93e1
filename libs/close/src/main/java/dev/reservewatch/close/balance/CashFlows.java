package dev.reservewatch.close.balance;

import dev.reservewatch.actuarial.run.FuturePayments;
import dev.reservewatch.actuarial.triangle.Months;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Future payments, each at the middle of its period, with the curve that discounts them. */
public record CashFlows(List<Flow> flows, Curve curve) {
    /** One that is due so many years after the valuation. */
    public record Flow(double years, double amount) {}

    public static CashFlows of(FuturePayments.Schedule schedule, LocalDate valuation, Curve curve) {
        List<Flow> flows = new ArrayList<>();
        int start = Months.of(valuation);
        for (int i = 0; i < schedule.amounts().size(); i++) {
            int end = Months.of(schedule.firstPeriodEnd()) + i * schedule.months();
            flows.add(new Flow(
                    ((start + end) / 2.0 - Months.of(valuation)) / 12,
                    schedule.amounts().get(i)));
            start = end;
        }
        return new CashFlows(flows, curve);
    }

    public CashFlows times(double factor) {
        return new CashFlows(
                flows.stream()
                        .map(flow -> new Flow(flow.years, flow.amount * factor))
                        .toList(),
                curve);
    }

    /** Their present value less their sum. */
    public double discount() {
        return sum(years -> curve.factor(years) - 1);
    }

    /** The interest that accrues in so many years at the curve's own forward rates. It stops on a payment once that is made. */
    public double unwinding(double elapsed) {
        return sum(years -> curve.factor(years) / curve.factor(Math.min(years, elapsed)) - curve.factor(years));
    }

    /** Their value on their own curve, less that on the forward rates of a curve from so many years earlier. */
    public double changeFrom(Curve earlier, double elapsed) {
        return sum(years -> curve.factor(years) - earlier.factor(years + elapsed) / earlier.factor(elapsed));
    }

    private double sum(DoubleUnaryOperator weight) {
        return flows.stream()
                .mapToDouble(flow -> flow.amount * weight.applyAsDouble(flow.years))
                .sum();
    }
}
