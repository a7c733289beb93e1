package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.development.DecayCurve;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.prior.BackCast;
import dev.reservewatch.actuarial.prior.Comparison;
import dev.reservewatch.actuarial.prior.EarlierOrigin;
import dev.reservewatch.actuarial.prior.PriorRow;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.tail.TailFactors;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The all-prior analysis on one basis.
 *
 * @param valuations the dates at which the row was valued
 * @param byTailLength the analysis redone with each length of tail; empty unless the tail follows a curve
 */
public record AllPriorWorking(
        AllPrior row,
        List<LocalDate> valuations,
        List<BackCastRow> backCast,
        Comparison comparison,
        @Nullable Double futureDevelopment,
        List<TailLength> byTailLength,
        List<String> notes) {

    private static final int LENGTHS = 20;

    /**
     * One earlier origin.
     *
     * @param cumulative its estimated losses at each of the row's valuations
     */
    public record BackCastRow(
            Origin origin,
            @Nullable Double premium,
            double ultimate,
            EarlierOrigin.Source source,
            List<@Nullable Double> cumulative) {}

    /** How well a tail of so many years explains the row, and the IBNR that chain ladder would then give. */
    public record TailLength(
            int years,
            int endAge,
            double difference,
            @Nullable Double cumulativePercent,
            @Nullable Double weightedPercent,
            @Nullable Double priorIbnr,
            @Nullable Double totalIbnr) {}

    static AllPriorWorking of(Study study, Development development, BackCast cast) {
        Series losses = cast.row().losses();
        List<Integer> months =
                IntStream.range(0, losses.size()).mapToObj(losses::month).toList();
        return new AllPriorWorking(
                cast.row().cohort(),
                months.stream().map(Months::lastDay).toList(),
                cast.origins().stream()
                        .map(earlier -> backCast(earlier, cast.pattern(), months))
                        .toList(),
                Comparison.of(cast),
                cast.futureDevelopment().optional().orElse(null),
                byTailLength(study, development, cast.row()),
                Notes.texts(cast.notes()));
    }

    private static BackCastRow backCast(EarlierOrigin earlier, DevelopmentPattern pattern, List<Integer> months) {
        List<@Nullable Double> cumulative = new ArrayList<>();
        for (int month : months) {
            cumulative.add(pattern.shareDeveloped(earlier.origin().ageAt(month))
                    .map(share -> share * earlier.ultimate())
                    .optional()
                    .orElse(null));
        }
        return new BackCastRow(earlier.origin(), earlier.premium(), earlier.ultimate(), earlier.source(), cumulative);
    }

    private static List<TailLength> byTailLength(Study study, Development development, PriorRow row) {
        DecayCurve curve = development.tail().curve();
        TailAssumptions tail = study.assumptions().on(development.basis()).tail();
        List<TailLength> table = new ArrayList<>();
        boolean weighed = development.tail().weighing() != null;
        for (int years = 1; (weighed || curve != null) && years <= Math.max(LENGTHS, tail.years()); years++) {
            DevelopmentPattern pattern = weighed || curve == null
                    ? TailFactors.lasting(development.selection(), development.pattern(), years)
                    : TailFactors.alongCurve(development.selection(), curve, years, tail.factors());
            if (row.backCast(pattern) instanceof Outcome.Made<BackCast> cast) {
                table.add(length(years, cast.value()));
            }
        }
        return table;
    }

    private static TailLength length(int years, BackCast cast) {
        Snapshot snapshot = cast.row().snapshot();
        Triangle reported = snapshot.triangle(Basis.REPORTED);
        double prior = cast.ultimate().optional().orElse(Double.NaN)
                - reported.latest(cast.row().cohort()).orElse(Double.NaN);
        double total = prior;
        for (Origin origin : snapshot.origins()) {
            total += snapshot.losses(cast.row().basis(), origin)
                            .flatMap(row -> cast.pattern().develop(origin, row))
                            .optional()
                            .orElse(Double.NaN)
                    - reported.latest(origin).orElse(Double.NaN);
        }
        Comparison comparison = Comparison.of(cast);
        return new TailLength(
                years,
                cast.pattern().endAge(),
                comparison.difference(),
                comparison.cumulativePercent(),
                comparison.weightedPercent(),
                Numbers.orNull(prior),
                Numbers.orNull(total));
    }
}
