package dev.reservewatch.actuarial.relative;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.RelativeUnpaidAssumptions;
import dev.reservewatch.actuarial.assumptions.RelativeUnpaidAssumptions.Relativity;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import java.util.EnumMap;
import java.util.Map;

/**
 * The four methods of Horowitz's section 6.2, and a blend of one's own.
 *
 * @param number from 1 to 4, or 0 for the blend that the assumptions describe
 */
public record RelativeUnpaid(int number) implements ReservingMethod {
    public static final RelativeUnpaid OWN_BLEND = new RelativeUnpaid(0);

    public RelativeUnpaid {
        if (number < 0 || number > 4) {
            throw new IllegalArgumentException("there is no relative unpaid method " + number);
        }
    }

    @Override
    public String name() {
        return number == 0 ? "relative-unpaid" : "relative-unpaid-" + number;
    }

    @Override
    public Class<RelativeSteps> workingType() {
        return RelativeSteps.class;
    }

    @Override
    public boolean isWanted(Study study) {
        RelativeUnpaidAssumptions assumptions = study.assumptions().relativeUnpaid();
        return number > 0
                || !assumptions.weights().isEmpty()
                || !assumptions.relativities().isEmpty();
    }

    @Override
    public Outcome<Projection> project(Study study) {
        if (!isWanted(study)) {
            return Outcome.declined("The assumptions give no weights or relativities for it.");
        }
        if (study.snapshot().triangle(Basis.PAID).origins().isEmpty()
                || study.snapshot().origins().isEmpty()) {
            return Outcome.declined("There are no paid losses.");
        }
        RelativeUnpaidAssumptions assumptions = study.assumptions().relativeUnpaid();
        return new Recursion(study, weights(assumptions), number == 0 ? assumptions.relativities() : Map.of())
                .project();
    }

    private Map<Relativity, Double> weights(RelativeUnpaidAssumptions assumptions) {
        Map<Relativity, Double> weights = new EnumMap<>(Relativity.class);
        if (number == 0) {
            double total = Numbers.sum(assumptions.weights().values());
            assumptions.weights().forEach((kind, weight) -> weights.put(kind, weight / total));
        } else {
            double premium = number > 2 ? assumptions.premiumWeight() : 0;
            weights.put(number % 2 == 1 ? Relativity.CASE_RESERVES : Relativity.ONE_YEAR_REPORTED, 1 - premium);
            weights.put(Relativity.PREMIUM, premium);
        }
        weights.values().removeIf(weight -> weight == 0);
        return weights;
    }
}
