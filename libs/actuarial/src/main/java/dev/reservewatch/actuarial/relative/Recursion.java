package dev.reservewatch.actuarial.relative;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.RelativeUnpaidAssumptions;
import dev.reservewatch.actuarial.assumptions.RelativeUnpaidAssumptions.Relativity;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries the unpaid forward from one origin to the next. */
final class Recursion {
    private static final Note GIVEN = Note.remark("Relative unpaid starts from the unpaid given in the assumptions.");
    private static final Note BOOKED = Note.remark("Relative unpaid starts from the booked unpaid.");
    private static final Note DEVELOPED =
            Note.fallback("Relative unpaid takes the unpaid from chain ladder and the tail.");

    private final Study study;
    private final Snapshot snapshot;
    private final RelativeUnpaidAssumptions assumptions;
    private final Relativities relativities;
    private final Map<Relativity, Double> weights;
    private final Map<Origin, Double> given;
    private final Map<Origin, Outcome<RelativeSteps.Row>> rows = new LinkedHashMap<>();
    private final Map<Origin, List<Note>> sharedNotes = new HashMap<>();

    Recursion(Study study, Map<Relativity, Double> weights, Map<Origin, Double> given) {
        this.study = study;
        this.snapshot = study.snapshot();
        this.assumptions = study.assumptions().relativeUnpaid();
        this.relativities = new Relativities(study);
        this.weights = weights;
        this.given = given;
    }

    Outcome<Projection> project() {
        return start().map(this::projectFrom);
    }

    private Projection projectFrom(Origin start) {
        for (Origin origin : snapshot.origins()) {
            rows.put(
                    origin, relativities.predecessor(origin).compareTo(start) < 0 ? seed(origin, start) : next(origin));
        }
        List<Note> onRecursion = notes(start);
        return Projection.of(
                snapshot,
                study::priorUltimate,
                origin -> ultimate(origin, onRecursion),
                () -> new RelativeSteps(
                        start, relativities.lag(), weights, Outcome.answers(rows.values(), row -> row)));
    }

    /** The chosen origin, or else the oldest after which every relativity is credible. */
    private Outcome<Origin> start() {
        List<Origin> origins = snapshot.origins();
        Origin chosen = assumptions.oldestOrigin();
        if (chosen != null) {
            return origins.contains(chosen)
                    ? Outcome.of(chosen)
                    : Outcome.declined("The oldest origin is given as " + chosen + ", which has no row of its own.");
        }
        Origin newest = origins.get(origins.size() - 1);
        Origin start = origins.get(0);
        for (Origin origin : origins) {
            Origin before = relativities.predecessor(origin);
            if (before.compareTo(start) >= 0 && !isCredible(origin)) {
                start = before.plus(1);
            }
        }
        return relativities.predecessor(newest).compareTo(start) >= 0
                ? Outcome.of(start)
                : Outcome.declined("No origin is credible: even the newest has no sound ratio of " + measures()
                        + " to the one before it.");
    }

    private boolean isCredible(Origin origin) {
        return !Double.isNaN(relativities.paidInPeriod(relativities.predecessor(origin)))
                && (given.containsKey(origin)
                        || (!weights.isEmpty()
                                && weights.keySet().stream().allMatch(kind -> relativities.isCredible(kind, origin))));
    }

    /** Only the oldest or a chosen year takes its booked figure, so that the rest stay a check on what is booked. */
    private Outcome<RelativeSteps.Row> seed(Origin origin, Origin start) {
        if (origin.equals(start) && assumptions.oldestUnpaid() != null) {
            return Outcome.of(seeded(origin, RelativeSteps.Source.GIVEN, assumptions.oldestUnpaid()));
        }
        boolean booked = (opensAt(snapshot.origins().get(0), origin) || opensAt(assumptions.oldestOrigin(), origin))
                && snapshot.booked(origin).isMade();
        Outcome<Double> ultimate =
                booked ? snapshot.booked(origin) : chainLadder(origin).map(Ultimate::amount);
        return ultimate.flatMap(amount -> snapshot.losses(Basis.PAID, origin)
                .map(paid -> seeded(
                        origin,
                        booked ? RelativeSteps.Source.BOOKED : RelativeSteps.Source.DEVELOPMENT,
                        amount - paid.latest())));
    }

    /** Whether an origin is among those that open a recursion from the first, and so have no predecessor in it. */
    private boolean opensAt(@Nullable Origin first, Origin origin) {
        if (first == null || !study.rules().spansOfTime()) {
            return origin.equals(first);
        }
        return origin.compareTo(first) >= 0 && relativities.predecessor(origin).compareTo(first) < 0;
    }

    private Outcome<Ultimate> chainLadder(Origin origin) {
        return study.estimate(new ChainLadder(Basis.REPORTED), origin)
                .or(() -> study.estimate(new ChainLadder(Basis.PAID), origin));
    }

    private RelativeSteps.Row seeded(Origin origin, RelativeSteps.Source source, double unpaid) {
        return new RelativeSteps.Row(
                origin, source, List.of(), null, null, Numbers.orNull(relativities.paidInPeriod(origin)), unpaid);
    }

    private Outcome<RelativeSteps.Row> next(Origin origin) {
        Origin before = relativities.predecessor(origin);
        List<RelativeSteps.Part> parts = new ArrayList<>();
        double relativity = given.getOrDefault(origin, weights.isEmpty() ? Double.NaN : 0);
        for (Map.Entry<Relativity, Double> weight :
                given.containsKey(origin) ? Set.<Map.Entry<Relativity, Double>>of() : weights.entrySet()) {
            Relativities.Ratio ratio = relativities.of(weight.getKey(), origin);
            parts.add(new RelativeSteps.Part(weight.getKey(), ratio.own(), ratio.base()));
            relativity += weight.getValue() * ratio.value();
        }
        if (!Double.isFinite(relativity)) {
            return Outcome.declined(
                    "Its ratio of " + measures() + " to " + before + " divides by zero or lacks an amount.");
        }
        RelativeSteps.Row previous =
                rows.getOrDefault(before, Outcome.declined("")).optional().orElse(null);
        if (previous == null || previous.paidInPeriod() == null) {
            return Outcome.declined(
                    "It follows from the unpaid and the latest payments of " + before + ", which are not known.");
        }
        return Outcome.of(new RelativeSteps.Row(
                origin,
                RelativeSteps.Source.RECURSION,
                parts,
                weights.containsKey(Relativity.ONE_YEAR_REPORTED)
                        ? Numbers.orNull(relativities.oneYearFactor(origin))
                        : null,
                relativity,
                Numbers.orNull(relativities.paidInPeriod(origin)),
                relativity * (previous.unpaid() + previous.paidInPeriod())));
    }

    /** Origins are asked for oldest first, so each finds the shared notes of the unpaid that it carries forward. */
    private Outcome<Ultimate> ultimate(Origin origin, List<Note> onRecursion) {
        Outcome<Ultimate> ultimate = requireNonNull(rows.get(origin))
                .flatMap(row -> snapshot.losses(Basis.PAID, origin)
                        .map(paid -> noted(Ultimate.of(paid.latest() + row.unpaid()), row, onRecursion)));
        if (ultimate instanceof Outcome.Made<Ultimate> made
                && !made.value().sharedNotes().isEmpty()) {
            sharedNotes.put(origin, made.value().sharedNotes());
        }
        return ultimate;
    }

    private Ultimate noted(Ultimate ultimate, RelativeSteps.Row row, List<Note> onRecursion) {
        Origin origin = row.origin();
        return switch (row.source()) {
            case GIVEN -> ultimate.noting(GIVEN);
            case BOOKED -> ultimate.noting(BOOKED);
            case DEVELOPMENT ->
                ultimate.noting(DEVELOPED).builtOn(chainLadder(origin).orThrow());
            case RECURSION ->
                ultimate.restingOn(carried(row)).restingOn(onRecursion).noting(premiumNotes(origin));
        };
    }

    private List<Note> carried(RelativeSteps.Row row) {
        return requireNonNull(row.relativity()) == 0
                ? List.of()
                : sharedNotes.getOrDefault(relativities.predecessor(row.origin()), List.of());
    }

    private List<Note> premiumNotes(Origin origin) {
        return weights.containsKey(Relativity.PREMIUM) && !given.containsKey(origin)
                ? study.premiums().notes(origin)
                : List.of();
    }

    private List<Note> notes(Origin start) {
        List<Note> notes = new ArrayList<>();
        if (!start.equals(snapshot.origins().get(0))) {
            notes.add(
                    assumptions.oldestOrigin() == null
                            ? Note.fallback(
                                    "Relative unpaid's recursion starts at " + start + ", the oldest credible origin.")
                            : Note.remark("Relative unpaid's recursion starts at " + start + "."));
        }
        if (relativities.interpolates()) {
            notes.add(Note.guess("There is no valuation " + relativities.lag()
                    + " months earlier, so losses then are interpolated."));
        }
        return List.copyOf(notes);
    }

    private String measures() {
        return weights.isEmpty()
                ? "unpaid"
                : weights.keySet().stream()
                        .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                        .collect(joining(" and "));
    }
}
