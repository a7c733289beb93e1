package dev.reservewatch.actuarial.liability;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.MarginAssumptions;
import dev.reservewatch.actuarial.stochastic.ErrorRunOff;
import dev.reservewatch.actuarial.stochastic.Mack;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A margin that pays for holding capital against each future year's development result. */
public final class CostOfCapital {
    private CostOfCapital() {}

    /** By Mack's model of the paid losses. Each year's cost falls due at its end, and is worth its discount factor. */
    public static Outcome<Double> margin(Study study, double cost, DoubleUnaryOperator discountFactor) {
        MarginAssumptions given = study.assumptions().margin();
        return study.projection(new Mack(Basis.PAID)).flatMap(projection -> {
            List<ErrorRunOff.Year> years = ((Mack.Steps) projection.working().get()).runOff();
            if (years == null) {
                return Outcome.declined("The run-off of the one-year error needs volume-weighted factors.");
            }
            double margin = 0;
            for (ErrorRunOff.Year year : years) {
                double error = given.capital() == MarginAssumptions.Capital.RUN_OFF
                        ? year.stdError()
                        : years.get(0).stdError()
                                * year.openingReserve()
                                / years.get(0).openingReserve();
                margin += cost * given.multiple() * error * discountFactor.applyAsDouble(year.year());
            }
            return margin >= 0 && Double.isFinite(margin)
                    ? Outcome.of(margin)
                    : Outcome.declined("The paid chain ladder has no reserve for the capital to follow.");
        });
    }
}
