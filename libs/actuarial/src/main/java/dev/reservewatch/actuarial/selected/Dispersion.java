package dev.reservewatch.actuarial.selected;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.development.LinkColumn;
import dev.reservewatch.actuarial.development.LinkRatios;
import dev.reservewatch.actuarial.development.Scatter;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** How much noise a unit of unpaid losses brings with it: the variance of an over-dispersed Poisson, over its mean. */
final class Dispersion {

    private static final int LEAST_FREEDOM = 3;

    private double squares;
    private double payments;
    private int freedom;

    private Dispersion() {}

    /**
     * The squared surprises in the link ratios that the study uses, over the payments of the same periods. Reported
     * losses show a surprise when it is learnt of, so they are read if there are any. Empty if the ratios are too few.
     */
    static OptionalDouble of(Study study) {
        Basis basis = study.leadingBasis();
        DevelopmentAssumptions assumptions = study.assumptions().on(basis).development();
        Triangle losses = study.snapshot().triangle(basis);
        Dispersion sums = new Dispersion();
        if (!losses.origins().isEmpty()) {
            for (LinkColumn column : LinkRatios.of(losses, assumptions).columns()) {
                sums.add(
                        column,
                        column.used(assumptions.averaging(), assumptions.exclude()),
                        study.snapshot().triangle(Basis.PAID));
            }
        }
        return sums.freedom < LEAST_FREEDOM ? OptionalDouble.empty() : Numbers.finite(sums.squares / sums.payments);
    }

    private void add(LinkColumn column, List<Link> used, Triangle paid) {
        ToDoubleFunction<Link> payment =
                link -> paid.atAge(link.origin(), column.age() + column.step()).orElse(Double.NaN)
                        - paid.atAge(link.origin(), column.age()).orElse(Double.NaN);
        List<Link> links = used.stream()
                .filter(link -> !Double.isNaN(payment.applyAsDouble(link)) && (link.from() != 0 || link.to() != 0))
                .toList();
        if (links.size() < 2) {
            return;
        }
        Scatter scatter = Scatter.of(links);
        double factor = scatter.volume() > 0 ? scatter.mean() : 1;
        for (Link link : links) {
            double surprise = link.to() - factor * link.from();
            squares += surprise * surprise * links.size() / (links.size() - 1);
            payments += Math.abs(payment.applyAsDouble(link));
        }
        freedom += links.size() - 1;
    }
}
