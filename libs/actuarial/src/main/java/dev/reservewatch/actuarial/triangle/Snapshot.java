package dev.reservewatch.actuarial.triangle;

import dev.reservewatch.actuarial.Outcome;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A segment as known at one valuation date. Methods see nothing else, so they cannot look ahead. */
public final class Snapshot {
    private final Experience known;
    private final LocalDate valuation;
    private final int month;
    private final Measure viewed;
    private final @Nullable AllPrior prior;
    private final List<Cohort> cohorts;
    private final List<Origin> origins;

    private final Triangle paid;
    private final Triangle reported;
    private @Nullable NavigableSet<LocalDate> valuations;

    private Snapshot(Experience experience, LocalDate valuation, Measure viewed) {
        this.viewed = viewed;
        this.known = experience.asOf(valuation);
        this.valuation = valuation;
        this.month = Months.of(valuation);
        this.prior = known.priorRowAt(valuation).orElse(null);
        List<Cohort> withLosses = new ArrayList<>();
        List<Origin> periods = new ArrayList<>();
        Cohort last = null;
        for (Cell cell : known.cells()) {
            if (!cell.origin().equals(last) && cell.hasLosses() && !isInPriorRow(cell.origin())) {
                last = cell.origin();
                withLosses.add(last);
                if (last instanceof Origin origin) {
                    periods.add(origin);
                }
            }
        }
        this.cohorts = List.copyOf(withLosses);
        this.origins = List.copyOf(periods);
        this.paid = known.triangle(Measure.PAID);
        this.reported = known.triangle(viewed);
    }

    public static Snapshot of(Experience experience, LocalDate valuation) {
        return new Snapshot(experience, valuation, Measure.REPORTED);
    }

    /** The same data, with another measure standing as the reported losses so that it can be developed as they are. */
    public Snapshot view(Measure measure) {
        return measure == viewed ? this : new Snapshot(known, valuation, measure);
    }

    /** The measure that stands as the reported losses. */
    public Measure viewed() {
        return viewed;
    }

    public LocalDate valuation() {
        return valuation;
    }

    /** The valuation as counted by {@link Months}. */
    public int month() {
        return month;
    }

    /** The rows that make up the total: the prior row, then each origin after it that has losses. */
    public List<Cohort> cohorts() {
        return cohorts;
    }

    /** {@link #cohorts()} without the prior row. */
    public List<Origin> origins() {
        return origins;
    }

    public Optional<AllPrior> prior() {
        return Optional.ofNullable(prior);
    }

    public boolean isInPriorRow(Cohort cohort) {
        return prior != null && cohort instanceof Origin origin && prior.contains(origin);
    }

    public Triangle triangle(Measure measure) {
        return known.triangle(measure);
    }

    public Triangle triangle(Basis basis) {
        return basis == Basis.PAID ? paid : reported;
    }

    /** A cohort's losses, or the reason why a method on that basis cannot start from them. */
    public Outcome<Series> losses(Basis basis, Cohort cohort) {
        return triangle(basis)
                .find(cohort)
                .map(Outcome::of)
                .orElseGet(() -> Outcome.declined("There are no " + basis.label() + " losses."));
    }

    /** The cells valued by this date. */
    public Experience known() {
        return known;
    }

    /** The dates so far at which any losses were stated. */
    public NavigableSet<LocalDate> valuations() {
        if (valuations == null) {
            valuations = Collections.unmodifiableNavigableSet(known.valuations());
        }
        return valuations;
    }

    /** A cohort's booked ultimate, unless its losses have been valued since. */
    public Outcome<Double> booked(Cohort cohort) {
        Series booked = triangle(Measure.BOOKED).find(cohort).orElse(null);
        if (booked == null) {
            return Outcome.declined("There is no booked ultimate.");
        }
        for (Basis basis : Basis.values()) {
            if (triangle(basis)
                    .find(cohort)
                    .filter(losses -> losses.latestMonth() > booked.latestMonth())
                    .isPresent()) {
                return Outcome.declined(
                        "No ultimate has been booked since " + Months.lastDay(booked.latestMonth()) + ".");
            }
        }
        return Outcome.of(booked.latest());
    }
}
