package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.premium.Premiums;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One segment at one valuation under one set of assumptions. It does each shared step once; use it from one thread. */
public final class Study {
    private final Snapshot snapshot;
    private final Assumptions assumptions;
    private final Premiums premiums;
    private final Map<Basis, Outcome<Development>> developments = new EnumMap<>(Basis.class);
    private final Map<ReservingMethod, Outcome<Projection>> projections = new HashMap<>();
    private @Nullable Outcome<Study> yearEarlier;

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

    public Outcome<Double> ultimate(ReservingMethod method, Cohort cohort) {
        return projection(method)
                .flatMap(projection -> projection.of(cohort))
                .flatMap(ultimate ->
                        ultimate.isMeaningful() ? Outcome.of(ultimate.amount()) : Outcome.declined(Ultimate.TOO_LARGE));
    }

    /** The basis for a method that has none of its own: reported, if there are reported losses. */
    public Basis leadingBasis() {
        return snapshot.triangle(Basis.REPORTED).origins().isEmpty() ? Basis.PAID : Basis.REPORTED;
    }

    /** The prior row's ultimate, for a method that has no basis of its own. */
    public Outcome<Ultimate> priorUltimate() {
        return development(leadingBasis())
                .flatMap(Development::priorUltimate)
                .or(() -> development(Basis.PAID).flatMap(Development::priorUltimate));
    }

    /** The last valuation that is at least a year old, under today's assumptions. */
    public Outcome<Study> yearEarlier() {
        if (yearEarlier == null) {
            LocalDate valuation = snapshot.valuations().floor(Months.lastDay(snapshot.month() - 12));
            yearEarlier = valuation == null
                    ? Outcome.declined("There is no valuation a year earlier.")
                    : Outcome.of(new Study(Snapshot.of(snapshot.known(), valuation), assumptions));
        }
        return yearEarlier;
    }
}
