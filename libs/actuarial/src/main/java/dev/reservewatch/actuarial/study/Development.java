package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.assumptions.CredibilityAssumptions;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.BenchmarkPattern;
import dev.reservewatch.actuarial.development.Credibility;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Quantity;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.premium.Premiums;
import dev.reservewatch.actuarial.prior.BackCast;
import dev.reservewatch.actuarial.prior.PriorRow;
import dev.reservewatch.actuarial.tail.LossEvidence;
import dev.reservewatch.actuarial.tail.Tail;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The factors, tail and back-cast of one basis, which every development method on it shares. */
public record Development(Basis basis, TriangleDevelopment losses, Outcome<BackCast> backCast) {
    public static Outcome<Development> of(
            Snapshot snapshot, Basis basis, BasisAssumptions assumptions, Premiums premiums, Rules rules) {
        Quantity quantity = Quantity.of(basis == Basis.REPORTED ? snapshot.viewed() : basis.measure());
        Outcome<PriorRow> priorRow = PriorRow.of(snapshot, basis, premiums, assumptions.priorRow(), rules);
        Optional<BenchmarkPattern> benchmark = benchmark(snapshot, basis, assumptions);
        return TriangleDevelopment.of(
                        snapshot.triangle(basis),
                        quantity,
                        assumptions,
                        benchmark,
                        new LossEvidence(snapshot, basis, priorRow),
                        rules)
                .map(losses -> {
                    TriangleDevelopment noted = losses;
                    for (Note note : onBenchmark(benchmark, losses, basis, assumptions, snapshot)) {
                        noted = noted.notingTail(note);
                    }
                    return noted;
                })
                .map(losses -> new Development(
                        basis,
                        losses,
                        priorRow.flatMap(row ->
                                row.backCast(losses.pattern(), losses.tail().rowReserve()))));
    }

    /** A benchmark is of losses, so it does not apply to another measure that stands in their place. */
    private static Optional<BenchmarkPattern> benchmark(Snapshot snapshot, Basis basis, BasisAssumptions assumptions) {
        List<Origin> origins = snapshot.triangle(basis).origins();
        return origins.isEmpty() || (basis == Basis.REPORTED && snapshot.viewed() != Measure.REPORTED)
                ? Optional.empty()
                : BenchmarkPattern.of(
                        assumptions.benchmark(), basis, origins.get(0).months());
    }

    private static List<Note> onBenchmark(
            Optional<BenchmarkPattern> pattern,
            TriangleDevelopment losses,
            Basis basis,
            BasisAssumptions assumptions,
            Snapshot snapshot) {
        if (pattern.isEmpty()) {
            return assumptions.benchmark() != null || assumptions.credibility().equals(CredibilityAssumptions.DEFAULT)
                    ? List.of()
                    : List.of(Note.remark("The weights under credibility are not used, since there is no benchmark."));
        }
        Benchmark benchmark = pattern.get().benchmark();
        List<Note> notes = new ArrayList<>();
        if (benchmark.asOf() != null && snapshot.valuation().isBefore(benchmark.asOf())) {
            notes.add(Note.remark(
                    "The benchmark knows of losses to " + benchmark.asOf() + ", which is after this valuation."));
        }
        if (losses.selection().grid().firstAge() > pattern.get().lastAge()) {
            notes.add(Note.remark(
                    "The pattern of " + benchmark.title() + " ends before this book's first age, so it is not used."));
        } else if (losses.selection().tailAge() <= pattern.get().lastAge()
                && assumptions.tail().method() == TailMethod.AUTO) {
            benchmark.warning(basis).map(Note::guess).ifPresent(notes::add);
        }
        return notes;
    }

    /** Whether a benchmark says how it develops after its own factors end. */
    public boolean borrowsTail() {
        return credibility()
                .map(Credibility::pattern)
                .filter(pattern -> selection().tailAge() <= pattern.lastAge()
                        && pattern.benchmark().warning(basis).isEmpty())
                .isPresent();
    }

    /** The benchmark that its factors lean on, with the weights that the actuary fixed. */
    public Optional<Credibility> credibility() {
        return selection().ratios().credibility();
    }

    public Selection selection() {
        return losses.selection();
    }

    public Tail tail() {
        return losses.tail();
    }

    public DevelopmentPattern pattern() {
        return losses.pattern();
    }

    /** The notes for a figure that rests on the whole pattern. */
    public List<Note> notes() {
        return notesFrom(0);
    }

    /** The notes for a figure that rests on the development after that age. */
    public List<Note> notesFrom(int age) {
        return losses.notesFrom(age);
    }

    /** The same, from an origin's latest age in a snapshot, which may be later than the one that this was fitted to. */
    public List<Note> notesOn(Snapshot snapshot, Origin origin) {
        if (selection().notes().isEmpty()) {
            return notes();
        }
        return notesFrom(origin.ageAt(snapshot.triangle(basis).row(origin).latestMonth()));
    }

    /** The prior row's ultimate. It is the same under every method that uses this pattern. */
    public Outcome<Ultimate> priorUltimate() {
        return backCast.flatMap(cast -> cast.ultimate()
                .map(amount -> Ultimate.of(amount)
                        .noting(cast.notes())
                        .noting(tail().rowNotes())
                        .restingOn(notesFrom(cast.youngestAge()))));
    }

    /** The share of a cohort's ultimate that emerges between two month ends; for the prior row, the amount. */
    public OptionalDouble emerging(Cohort cohort, int from, int to) {
        if (cohort instanceof Origin origin) {
            return pattern().shareBetween(origin.ageAt(from), origin.ageAt(to));
        }
        return backCast.map(cast -> cast.movement(from, to)).optional().orElse(OptionalDouble.empty());
    }

    /** The part of a cohort's development after one month end that is due by a later one. */
    public OptionalDouble shareOfFuture(Cohort cohort, int from, int to) {
        double all = emerging(cohort, from, from + pattern().endAge()).orElse(Double.NaN);
        // Where the pattern expects nothing more, whatever a method still holds is due at once.
        return Math.abs(all) < 1e-12
                ? OptionalDouble.of(to > from ? 1 : 0)
                : Numbers.finite(emerging(cohort, from, to).orElse(Double.NaN) / all);
    }
}
