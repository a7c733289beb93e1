package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Rules;
import java.util.Set;

/**
 * A version of the calculation. Where a later engine changes a rule, the earlier rule stays as a setting, so an engine
 * is a set of defaults and no method asks for a version.
 *
 * @param corrected the methods in which a fault has been corrected since, so that these defaults may no longer lead to
 *     what this engine gave
 */
public record Engine(String version, Assumptions defaults, Set<String> corrected) {
    public static final Engine FIRST = new Engine("1", Assumptions.DEFAULT.withRules(Rules.FIRST), Set.of());
    public static final Engine CURRENT = new Engine(Run.ENGINE_VERSION, Assumptions.DEFAULT, Set.of());

    public Engine {
        corrected = Set.copyOf(corrected);
    }
}
