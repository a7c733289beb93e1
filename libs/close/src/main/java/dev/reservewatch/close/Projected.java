package dev.reservewatch.close;

import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.method.Benktander;
import dev.reservewatch.actuarial.method.BornhuetterFerguson;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.method.PremiumRow;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.runs.RecordedRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One basis's factors, and its chain ladder and Bornhuetter-Ferguson ultimates, for an auditor to perform again.
 *
 * @param step the months that each factor spans
 * @param ages the last of which is where the tail starts
 */
public record Projected(Basis basis, int step, List<Age> ages, List<Row> origins) {

    /** The factor from one age, with the origins whose ratios it averages. */
    public record Age(
            int age,
            List<Origin> used,
            @Nullable Double selected,
            @Nullable Double toUltimate) {}

    /** One cohort. Its ultimates are for its whole period, and are null where the method declines. */
    public record Row(
            Cohort origin,
            @Nullable Integer age,
            double losses,
            @Nullable Double toUltimate,
            @Nullable Double premium,
            @Nullable Double lossRatio,
            @Nullable Double chainLadder,
            @Nullable Double bf) {}

    /** For each basis on which this version arrives at the run's chain ladder. */
    public static List<Projected> of(RecordedRun run) {
        return Stream.of(Basis.values())
                .filter(basis -> run.reproduced(new ChainLadder(basis).name()).isPresent())
                .flatMap(basis -> run.study().development(basis).optional().stream())
                .map(development -> of(run, development))
                .toList();
    }

    private static Projected of(RecordedRun run, Development development) {
        DevelopmentWorking working = DevelopmentWorking.of(development.losses());
        List<Age> ages = new ArrayList<>();
        working.ages()
                .forEach(age -> ages.add(new Age(
                        age.age(),
                        age.links().stream()
                                .filter(link -> link.use() == Link.Use.USED)
                                .map(DevelopmentWorking.Ratio::origin)
                                .toList(),
                        age.selected(),
                        age.toUltimate())));
        ages.add(new Age(
                working.tail().fromAge(), List.of(), null, working.tail().factor()));
        Basis basis = development.basis();
        String bf = new BornhuetterFerguson(basis).name();
        Map<Cohort, PremiumRow> premiums = run.reproduced(bf).flatMap(made -> made.working(bf)).stream()
                .flatMap(steps -> ((Benktander.Steps) steps.steps()).origins().stream())
                .collect(toMap(PremiumRow::origin, row -> row));
        List<Row> rows = new ArrayList<>();
        for (Cohort cohort : run.study().snapshot().cohorts()) {
            Optional<PremiumRow> premium = Optional.ofNullable(premiums.get(cohort));
            run.study().snapshot().triangle(basis).find(cohort).ifPresent(losses -> {
                Integer age = cohort instanceof Origin origin ? origin.ageAt(losses.latestMonth()) : null;
                rows.add(new Row(
                        cohort,
                        age,
                        losses.latest(),
                        age == null
                                ? null
                                : development
                                        .pattern()
                                        .toUltimate(age)
                                        .optional()
                                        .orElse(null),
                        premium.map(PremiumRow::premium).orElse(null),
                        premium.map(PremiumRow::lossRatio).orElse(null),
                        ultimate(run, new ChainLadder(basis).name(), cohort),
                        ultimate(run, bf, cohort)));
            });
        }
        return new Projected(basis, working.step(), ages, rows);
    }

    private static @Nullable Double ultimate(RecordedRun run, String method, Cohort cohort) {
        return run.results()
                .indication(method)
                .filter(indication -> indication.lines().size() > 1)
                .map(indication -> indication.line(cohort.label()).ultimate())
                .orElse(null);
    }
}
