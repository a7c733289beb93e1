package dev.reservewatch.actuarial.method;

import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.CapeCodAssumptions;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bornhuetter-Ferguson with each origin's loss ratio taken from all origins: their losses over their used-up premium. */
public record CapeCod(Basis basis) implements ReservingMethod {
    /** The working, by origin. Each loss ratio is at its origin's own level. */
    public record Steps(
            @Figure(kind = FACTOR, label = "Decay") double decay,
            @Figure(kind = RATIO, label = "Yearly trend") double trend,
            List<PremiumRow> origins)
            implements Working {}

    @Override
    public String name() {
        return basis.label() + "-cape-cod";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public boolean followsPaidPattern() {
        return basis == Basis.PAID;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        return study.development(basis).map(development -> project(study, development));
    }

    private Projection project(Study study, Development development) {
        Snapshot snapshot = study.snapshot();
        CapeCodAssumptions assumptions = study.assumptions().on(basis).capeCod();
        double decay = requireNonNullElse(assumptions.decay(), 1.0);
        List<PremiumRow> unrated =
                Outcome.answers(snapshot.origins(), origin -> PremiumRow.of(study, development, origin, 0));
        Optional<BenchmarkLossRatio> prior = BenchmarkLossRatio.of(development);
        Map<Origin, PremiumRow> rated = rate(unrated, decay, assumptions.trend(), snapshot.month(), prior);
        List<Note> notes = Notes.union(
                development.notes(),
                prior.map(BenchmarkLossRatio::note).stream().toList());
        return Projection.of(
                snapshot,
                development::priorUltimate,
                origin -> ultimate(study, development, origin, rated.get(origin), notes),
                () -> new Steps(decay, assumptions.trend(), List.copyOf(rated.values())));
    }

    private Outcome<Ultimate> ultimate(
            Study study, Development development, Origin origin, @Nullable PremiumRow row, List<Note> onLossRatio) {
        if (row == null) {
            return PremiumRow.of(study, development, origin, 0)
                    .flatMap(unrated ->
                            Outcome.declined("No origin has used up any premium, so there is no loss ratio."));
        }
        Ultimate ultimate = Ultimate.of(row.ultimate(1));
        if (row.isDeveloped()) {
            return Outcome.of(ultimate.restingOn(development.notesOn(study.snapshot(), origin)));
        }
        // The loss ratio comes from origins of every age, so it rests on the whole pattern.
        return Outcome.of(ultimate.noting(study.premiums().notes(origin)).restingOn(onLossRatio));
    }

    private static Map<Origin, PremiumRow> rate(
            List<PremiumRow> rows, double decay, double trend, int month, Optional<BenchmarkLossRatio> prior) {
        double[] levels = new double[rows.size()];
        double[] losses = new double[rows.size()];
        double[] usedUp = new double[rows.size()];
        for (int i = 0; i < levels.length; i++) {
            PremiumRow row = rows.get(i);
            levels[i] = power(1 + trend, Math.max(0, month - row.origin().lastMonth()) / 12.0);
            // Losses with no premium behind them say nothing of a loss ratio.
            losses[i] = row.premium() > 0 ? row.losses() * levels[i] : 0;
            usedUp[i] = Math.max(0, row.premium()) * row.shareDeveloped();
        }
        double[] above = weighed(losses, rows, decay);
        double[] below = weighed(usedUp, rows, decay);
        Map<Origin, PremiumRow> rated = new LinkedHashMap<>();
        for (int i = 0; i < levels.length; i++) {
            if (below[i] > 0) {
                PremiumRow row = rows.get(i);
                double own = above[i] / below[i] / levels[i];
                rated.put(
                        row.origin(),
                        row.withLossRatio(
                                prior.isEmpty()
                                        ? own
                                        : prior.get()
                                                .blend(
                                                        own,
                                                        below[i],
                                                        row.premium()
                                                                / row.origin().months())));
            }
        }
        return rated;
    }

    /** For each origin, the sum over all origins with weights that decay with distance: one pass in each direction. */
    private static double[] weighed(double[] amounts, List<PremiumRow> rows, double decay) {
        double[] sums = amounts.clone();
        double[] steps = new double[amounts.length];
        for (int i = 1; i < amounts.length; i++) {
            steps[i] =
                    power(decay, rows.get(i).origin().yearsAfter(rows.get(i - 1).origin()));
            sums[i] += steps[i] * sums[i - 1];
        }
        double later = 0;
        for (int i = amounts.length - 1; i > 0; i--) {
            later = steps[i] * (later + amounts[i]);
            sums[i - 1] += later;
        }
        return sums;
    }

    private static double power(double base, double exponent) {
        return base == 1 ? 1 : StrictMath.pow(base, exponent);
    }
}
