package dev.reservewatch.actuarial.modelling;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.MomentRange;
import dev.reservewatch.actuarial.range.Ranged;
import dev.reservewatch.actuarial.range.Ranges;
import dev.reservewatch.actuarial.range.Reserve;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import java.util.List;

/** A further method whose range is a lognormal on its standard errors. */
public interface WithStdErrors extends FurtherMethod, Ranged {
    @Override
    default Outcome<Ranges> ranges(Study study, List<Reserve> reserves, Horizon horizon) {
        if (horizon != Horizon.ULTIMATE) {
            return Outcome.declined("This method has no one-year range.");
        }
        Projection projection = study.projection(this).orThrow();
        Double total = projection.stdError();
        if (total == null) {
            return Outcome.declined("There is no range, since there is no standard error.");
        }
        return Outcome.of(Ranges.ofOrigins(
                reserves,
                (origin, unpaid) -> new MomentRange(
                        unpaid, requireNonNull(projection.of(origin).orThrow().stdError())),
                unpaid -> new MomentRange(unpaid, total)));
    }
}
