package dev.reservewatch.actuarial.range;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import java.util.List;

/** A method whose estimates have a distribution. */
public interface Ranged extends ReservingMethod {

    /** The reserves are this method's own in that study, one for each cohort. */
    Outcome<Ranges> ranges(Study study, List<Reserve> reserves, Horizon horizon);
}
