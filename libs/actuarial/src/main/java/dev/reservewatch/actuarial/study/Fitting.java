package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.premium.Premiums;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Snapshot;

/** Where a study's patterns come from: its own triangles, unless an analysis of change holds them still. */
@FunctionalInterface
public interface Fitting {
    Fitting OWN = Development::of;

    Outcome<Development> fit(
            Snapshot snapshot, Basis basis, BasisAssumptions assumptions, Premiums premiums, Rules rules);
}
