package dev.reservewatch.actuarial.modelling;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;

/** A method that runs only when it is named or weighted, and that declines sooner than give an absurd figure. */
public interface FurtherMethod extends ReservingMethod {
    /** Its answer, before that is checked. */
    Outcome<Projection> fit(Study study);

    @Override
    default boolean isWanted(Study study) {
        return study.assumptions().selected().weighs(name());
    }

    @Override
    default Outcome<Projection> project(Study study) {
        return fit(study).flatMap(projection -> new Plausibility(study).check(projection));
    }
}
