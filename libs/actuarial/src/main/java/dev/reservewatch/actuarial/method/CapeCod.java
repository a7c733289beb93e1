package dev.reservewatch.actuarial.method;

import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.CapeCodAssumptions;
import dev.reservewatch.actuarial.premium.Volumes;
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
            List<PremiumRow> origins,
            @Nullable List<Volumes.Level> levels)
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
        Optional<BenchmarkLossRatio> prior = BenchmarkLossRatio.of(study, development);
        // Both keys are the trend of the losses, so the method's own takes the place of the general one.
        double trend = assumptions.trend() != 0
                ? assumptions.trend()
                : study.assumptions().onLevel().trend();
        Map<Origin, PremiumRow> rated = rate(study, unrated, decay, trend, prior);
        List<Note> notes = Notes.union(
                Notes.union(development.notes(), study.volumes().sharedNotes()),
                prior.map(BenchmarkLossRatio::note).stream().toList());
        return Projection.of(
                snapshot,
                development::priorUltimate,
                origin -> ultimate(study, development, origin, rated.get(origin), notes),
                () -> new Steps(decay, trend, List.copyOf(rated.values()), levels(study, trend)));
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
        return Outcome.of(ultimate.noting(study.volumes().notes(origin)).restingOn(onLossRatio));
    }

    private static Map<Origin, PremiumRow> rate(
            Study study, List<PremiumRow> rows, double decay, double trend, Optional<BenchmarkLossRatio> prior) {
        Volumes.Level[] levels = new Volumes.Level[rows.size()];
        double[] losses = new double[rows.size()];
        double[] usedUp = new double[rows.size()];
        for (int i = 0; i < levels.length; i++) {
            PremiumRow row = rows.get(i);
            levels[i] = level(study, row.origin(), trend);
            // Losses with no premium behind them say nothing of a loss ratio.
            losses[i] = row.premium() > 0 ? row.losses() * levels[i].trend() * levels[i].law() : 0;
            usedUp[i] = Math.max(0, row.premium()) * levels[i].rates() * row.shareDeveloped();
        }
        double[] above = weighed(losses, rows, decay);
        double[] below = weighed(usedUp, rows, decay);
        Map<Origin, PremiumRow> rated = new LinkedHashMap<>();
        for (int i = 0; i < levels.length; i++) {
            if (below[i] > 0) {
                PremiumRow row = rows.get(i);
                double own = above[i] / below[i] / levels[i].trend() / levels[i].law() * levels[i].rates();
                double monthly =
                        row.premium() * levels[i].rates() / row.origin().months();
                rated.put(
                        row.origin(),
                        row.withLossRatio(prior.isEmpty() ? own : prior.get().blend(own, below[i], monthly)));
            }
        }
        return rated;
    }

    /** Its trend runs from an origin's end to the valuation, and never backwards. */
    private static Volumes.Level level(Study study, Origin origin, double trend) {
        Volumes.Level level = study.volumes().level(origin);
        double years = Math.max(0, study.snapshot().month() - origin.lastMonth()) / 12.0;
        return new Volumes.Level(origin, level.rates(), level.law(), power(1 + trend, years));
    }

    private static @Nullable List<Volumes.Level> levels(Study study, double trend) {
        return study.volumes().isRestated()
                ? study.snapshot().origins().stream()
                        .map(origin -> level(study, origin, trend))
                        .toList()
                : null;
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
