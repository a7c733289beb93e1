package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.assumptions.CredibilityAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.PriorRowAssumptions;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.premium.Premiums;
import dev.reservewatch.actuarial.premium.Volumes;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One segment at one valuation under one set of assumptions. It does each shared step once; use it from one thread. */
public final class Study {
    private record Fitted(
            Basis basis,
            DevelopmentAssumptions factors,
            TailAssumptions tail,
            PriorRowAssumptions priorRow,
            @Nullable Benchmark benchmark,
            CredibilityAssumptions credibility) {}

    private final Snapshot snapshot;
    private final Assumptions assumptions;
    private final Fitting fitting;
    private final Premiums premiums;
    private final Map<Fitted, Outcome<Development>> fitted;
    private final Map<LocalDate, Study> earlier;
    private final Map<Basis, Outcome<Development>> developments = new EnumMap<>(Basis.class);
    private final Map<ReservingMethod, Outcome<Projection>> projections = new HashMap<>();
    private final Map<Class<?>, Object> shared = new HashMap<>();

    public Study(Snapshot snapshot, Assumptions assumptions) {
        this(snapshot, assumptions, Fitting.OWN);
    }

    public Study(Snapshot snapshot, Assumptions assumptions, Fitting fitting) {
        this(snapshot, assumptions, fitting, new HashMap<>(), new HashMap<>());
    }

    private Study(
            Snapshot snapshot,
            Assumptions assumptions,
            Fitting fitting,
            Map<Fitted, Outcome<Development>> fitted,
            Map<LocalDate, Study> earlier) {
        this.snapshot = snapshot;
        this.assumptions = assumptions;
        this.fitting = fitting;
        this.fitted = fitted;
        this.earlier = earlier;
        this.premiums = new Premiums(snapshot, assumptions.premiumBasis(), assumptions.rules());
    }

    /** The same data under other assumptions. */
    public Study under(Assumptions other) {
        return new Study(
                snapshot,
                other,
                fitting,
                other.premiumBasis() == assumptions.premiumBasis()
                                && other.rules().equals(rules())
                        ? fitted
                        : new HashMap<>(),
                new HashMap<>());
    }

    /** A study that develops another measure on the reported basis. */
    public Study view(Measure measure, BasisAssumptions choices) {
        return new Study(snapshot.view(measure), assumptions.with(Basis.REPORTED, choices), fitting);
    }

    /** The same study, in which those methods answer as they do in another that has the same cohorts. */
    public Study keeping(Study other, List<ReservingMethod> methods) {
        Study kept = under(assumptions);
        methods.forEach(method -> kept.projections.put(method, other.projection(method)));
        return kept;
    }

    /** A step that several methods share, made on first use. */
    public <T> T once(Class<T> kind, Supplier<T> make) {
        if (!shared.containsKey(kind)) {
            shared.put(kind, make.get());
        }
        return kind.cast(shared.get(kind));
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public Assumptions assumptions() {
        return assumptions;
    }

    public Rules rules() {
        return assumptions.rules();
    }

    public Premiums premiums() {
        return premiums;
    }

    public Volumes volumes() {
        return once(Volumes.class, () -> new Volumes(snapshot, assumptions, premiums));
    }

    public Outcome<Development> development(Basis basis) {
        return developments.computeIfAbsent(basis, added -> {
            BasisAssumptions on = assumptions.on(basis);
            return fitted.computeIfAbsent(
                    new Fitted(basis, on.development(), on.tail(), on.priorRow(), on.benchmark(), on.credibility()),
                    key -> fitting.fit(snapshot, basis, on, premiums, rules()));
        });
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

    /** A method's figure with its notes, for another figure to be built on. */
    public Outcome<Ultimate> estimate(ReservingMethod method, Cohort cohort) {
        Outcome<Ultimate> estimate = projection(method).flatMap(projection -> projection.of(cohort));
        return estimate.isMade() && !estimate.orThrow().isMeaningful()
                ? Outcome.declined(Ultimate.TOO_LARGE)
                : estimate;
    }

    /** The amount alone, for a comparison. */
    public Outcome<Double> ultimate(ReservingMethod method, Cohort cohort) {
        return estimate(method, cohort).map(Ultimate::amount);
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
        return at(
                snapshot.valuations().floor(Months.lastDay(snapshot.month() - 12)),
                "There is no valuation a year earlier.");
    }

    /** The valuation before this one, under today's assumptions. */
    public Outcome<Study> previous() {
        return at(snapshot.valuations().lower(snapshot.valuation()), "There is no earlier valuation.");
    }

    private Outcome<Study> at(@Nullable LocalDate valuation, String otherwise) {
        return valuation == null
                ? Outcome.declined(otherwise)
                : Outcome.of(earlier.computeIfAbsent(
                        valuation,
                        date -> new Study(
                                Snapshot.of(snapshot.known(), date),
                                assumptions,
                                Fitting.OWN,
                                new HashMap<>(),
                                earlier)));
    }
}
