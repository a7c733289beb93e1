package dev.reservewatch.actuarial.method;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;

/** Each origin's latest losses plus the undeveloped share of its expected losses. */
public record BornhuetterFerguson(Basis basis) implements ReservingMethod {
    @Override
    public String name() {
        return basis.label() + "-bf";
    }

    @Override
    public Class<Benktander.Steps> workingType() {
        return Benktander.Steps.class;
    }

    @Override
    public boolean followsPaidPattern() {
        return basis == Basis.PAID;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        return Benktander.project(study, basis, 1);
    }
}
