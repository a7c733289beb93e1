package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.selected.RangeWorking;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.selected.SelectedRange;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The methods' results for one segment at one valuation. The same inputs give the same bits on any machine. */
public final class Run {

    /** Raised whenever the same inputs could give a different figure. Every stored run records it. */
    public static final String ENGINE_VERSION = "2";

    private final Study study;
    private final List<ReservingMethod> methods;
    private final List<Indication> indications;
    private final Faults faults = new Faults();

    private Run(Study study, List<ReservingMethod> methods) {
        this.study = study;
        this.methods = List.copyOf(methods);
        Tabulation estimates = new Tabulation(study.snapshot(), UnfinishedOrigin::whole);
        Tabulation booked = UnfinishedOrigin.of(study.snapshot()).isEmpty()
                ? estimates
                : new Tabulation(study.snapshot(), UnfinishedOrigin::asBooked);
        Optional<PremiumGuess> guess = PremiumGuess.of(study);
        OddUltimates odd = new OddUltimates(study);
        this.indications = methods.stream()
                .map(method -> (method instanceof Booked ? booked : estimates)
                        .tabulate(
                                method.name(),
                                faults.guard(
                                        method.name(),
                                        () -> project(method, guess).map(odd::noted))))
                .toList();
    }

    private Outcome<Projection> project(ReservingMethod method, Optional<PremiumGuess> guess) {
        Outcome<Projection> outcome = study.projection(method);
        return guess.isEmpty() ? outcome : outcome.map(projection -> guess.get().noted(method, projection));
    }

    /** Runs the usual methods on what was known at the valuation. */
    public static Run of(Experience experience, LocalDate valuation, Assumptions assumptions) {
        Study study = new Study(Snapshot.of(experience, valuation), assumptions);
        return new Run(study, Methods.wanted(study));
    }

    public static Run of(
            Experience experience, LocalDate valuation, Assumptions assumptions, List<ReservingMethod> methods) {
        return new Run(new Study(Snapshot.of(experience, valuation), assumptions), methods);
    }

    public static Run of(Study study, List<ReservingMethod> methods) {
        return new Run(study, methods);
    }

    public Study study() {
        return study;
    }

    public List<Indication> indications() {
        return indications;
    }

    /** The same lines for the months that have passed. An origin that has not ended has only its earned part. */
    public List<Indication> earned() {
        return indications.stream()
                .map(whole -> EarnedIndications.of(study, whole))
                .toList();
    }

    /** The lines that stand as the liability: the earned part, unless the rules say otherwise. */
    public List<Indication> reserves() {
        return study.rules().earnedReserve() ? earned() : indications;
    }

    /** The bugs that stopped a method or its working, by what they stopped. Such a method declines, and the rest stand. */
    public Map<String, RuntimeException> faults() {
        return faults.caught();
    }

    public Indication indication(String method) {
        return indications.stream()
                .filter(indication -> indication.method().equals(method))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("this run has no method named " + method));
    }

    /** The steps behind every figure. It is built on each call. */
    public RunWorking working() {
        return working(method -> true);
    }

    /** The patterns, and the steps of some methods only. */
    public RunWorking working(Predicate<ReservingMethod> wanted) {
        Map<String, RunWorking.MethodWorking> steps = new LinkedHashMap<>();
        methods.stream()
                .filter(wanted)
                .forEach(method -> working(method.name()).ifPresent(working -> steps.put(method.name(), working)));
        return new RunWorking(
                development(Basis.PAID),
                development(Basis.REPORTED),
                steps,
                steps.containsKey(Selected.NAME) ? range() : null);
    }

    private @Nullable RangeWorking range() {
        return faults.guard(
                        "the selected range", () -> RunRanges.selected(study).map(SelectedRange::working))
                .optional()
                .orElse(null);
    }

    /** One method's steps, unless it declined. */
    public Optional<RunWorking.MethodWorking> working(String name) {
        return methods.stream()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .flatMap(method -> faults.guard(
                                name, () -> study.projection(method).map(projection -> working(method, projection)))
                        .optional());
    }

    private RunWorking.MethodWorking working(ReservingMethod method, Projection projection) {
        FuturePayments payments = study.once(FuturePayments.class, () -> new FuturePayments(study));
        return new RunWorking.MethodWorking(
                projection.working().get(), payments.of(indication(method.name()), method.followsPaidPattern()));
    }

    private @Nullable DevelopmentWorking development(Basis basis) {
        return faults.guard(
                        "the " + basis.label() + " pattern",
                        () -> study.development(basis).map(development -> DevelopmentWorking.of(study, development)))
                .optional()
                .orElse(null);
    }
}
