package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.Outcome;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps a bug in one step from ending the others. A method that builds on a failed one fails with it, so no blend goes
 * on with a part missing.
 */
public final class Faults {
    private final Map<String, RuntimeException> bySubject = new LinkedHashMap<>();

    /** The step's outcome, or a refusal that names the fault. */
    public <T> Outcome<T> guard(String subject, Supplier<Outcome<T>> step) {
        try {
            return step.get();
        } catch (RuntimeException e) {
            bySubject.putIfAbsent(subject, e);
            return Outcome.declined("A fault in Reservewatch stopped " + subject + ". Please report it: " + e + ".");
        }
    }

    /** Those so far, by what they stopped. */
    public Map<String, RuntimeException> caught() {
        return Collections.unmodifiableMap(bySubject);
    }
}
