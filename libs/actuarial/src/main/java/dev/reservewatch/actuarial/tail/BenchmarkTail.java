package dev.reservewatch.actuarial.tail;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.Blend;
import dev.reservewatch.actuarial.development.Credibility;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.prior.PriorRow;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Blends a segment's own tail with what its benchmark develops by from the same age. */
record BenchmarkTail(Selection selection, Credibility credibility, TailEvidence evidence, TailAssumptions assumptions) {

    /** Empty without a benchmark, and for a triangle that runs past the benchmark's factors. */
    static Optional<BenchmarkTail> of(Selection selection, TailEvidence evidence, TailAssumptions assumptions) {
        return selection
                .ratios()
                .credibility()
                .filter(credibility ->
                        selection.tailAge() <= credibility.pattern().lastAge())
                .map(credibility -> new BenchmarkTail(selection, credibility, evidence, assumptions));
    }

    /** The segment's own is worked out only if it has weight. */
    Outcome<Tail> blend(Supplier<Outcome<Tail>> estimate) {
        double weight = weight();
        if (weight == 0) {
            Blend blend = new Blend(null, reached(endAge()), 0);
            Note note = Note.guess("From " + selection.tailAge() + " months, development is that of " + title() + ": "
                    + Numbers.rounded(blend.benchmark(), 3) + " to ultimate.");
            return Outcome.of(new Tail(
                    assumptions.method(), along(this::reached, endAge()), null, null, List.of(note), null, blend));
        }
        return estimate.get()
                .flatMap(own -> own.pattern()
                        .toUltimate(selection.tailAge())
                        .map(factor -> weighed(own, new Blend(factor, reached(endAge()), weight))));
    }

    /**
     * A tail that the actuary chose stands, as does one that a prior row shows. A young book's is known to be too short.
     * Any other is as credible as the last year of factors, from which it is extrapolated.
     */
    private double weight() {
        Double fixed = credibility.fixed().tail();
        if (fixed != null) {
            return fixed;
        }
        boolean chosen = assumptions.method() != TailMethod.AUTO
                || !assumptions.factors().isEmpty();
        if (chosen
                || evidence.priorRow()
                        .optional()
                        .filter(row -> PriorRow.showsTail(row.losses()))
                        .isPresent()) {
            return 1;
        }
        return selection.tailAge() < Tails.YOUNG
                ? 0
                : IntStream.range(selection.size() - 12 / selection.grid().spacing(), selection.size())
                        .mapToDouble(i -> credibility.at(i).map(Blend::weight).orElse(1.0))
                        .average()
                        .orElseThrow();
    }

    private Tail weighed(Tail own, Blend blend) {
        if (blend.weight() == 1) {
            return own.blended(own.pattern(), blend);
        }
        DevelopmentPattern pattern = own.pattern();
        double whole = requireNonNull(blend.own());
        IntToDoubleFunction mixed = age -> new Blend(
                        whole * pattern.shareDeveloped(age).optional().orElse(Double.NaN), reached(age), blend.weight())
                .result();
        return own.blended(along(mixed, Math.max(endAge(), pattern.endAge())), blend)
                .withNote(Note.remark("The tail is " + Numbers.rounded(blend.result(), 3) + ": the segment's own "
                        + Numbers.rounded(whole, 3) + " with a weight of " + Numbers.percent(blend.weight())
                        + ", and " + Numbers.rounded(blend.benchmark(), 3) + " from " + title() + "."));
    }

    private DevelopmentPattern along(IntToDoubleFunction reached, int endAge) {
        return TailFactors.reaching(selection, reached, endAge);
    }

    /** The benchmark's losses at an age in the tail, for each unit at its start. */
    private double reached(int age) {
        return credibility.pattern().share(age) / credibility.pattern().share(selection.tailAge());
    }

    /** Late enough for the benchmark to have run off, whatever the length of the segment's origins. */
    private int endAge() {
        return credibility.pattern().endAge() + 24;
    }

    private String title() {
        return credibility.pattern().benchmark().title();
    }
}
