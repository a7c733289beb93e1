package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.premium.Premiums;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** One segment at one valuation under one set of assumptions. It does each shared step once; use it from one thread. */
public final class Study {
    private final Snapshot snapshot;
    private final Assumptions assumptions;
    private final Premiums premiums;
    private final Map<Basis, Outcome<Development>> developments = new EnumMap<>(Basis.class);
    private final Map<ReservingMethod, Outcome<Projection>> projections = new HashMap<>();

    public Study(Snapshot snapshot, Assumptions assumptions) {
        this.snapshot = snapshot;
        this.assumptions = assumptions;
        this.premiums = new Premiums(snapshot, assumptions.premiumBasis());
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public Assumptions assumptions() {
        return assumptions;
    }

    public Premiums premiums() {
        return premiums;
    }

    public Outcome<Development> development(Basis basis) {
        return developments.computeIfAbsent(basis, on -> Development.of(snapshot, on, assumptions.on(on), premiums));
    }

    public Outcome<Projection> projection(ReservingMethod method) {
        // Not computeIfAbsent: a blend asks for other methods while it is being computed.
        Outcome<Projection> projection = projections.get(method);
        if (projection == null) {
            projection = method.project(this);
            projections.put(method, projection);
        }
        return projection;
    }
}
