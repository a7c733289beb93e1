package dev.reservewatch.actuarial.layer;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;

/** A method that needs the terms of a layer. Every estimate is held within the aggregate limit. */
public interface LayerMethod extends ReservingMethod {
    Outcome<Projection> project(LayerStudy layer);

    @Override
    default boolean isWanted(Study study) {
        return study.assumptions().layer() != null;
    }

    @Override
    default Outcome<Projection> project(Study study) {
        return LayerStudy.of(study).flatMap(this::project);
    }
}
