package dev.reservewatch.report.review;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.development.Blend;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.development.LinkRatios;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.document.StrictBinder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One basis's link ratios, with all that could be chosen at each age.
 *
 * @param declined why it has no pattern, if it has none
 */
public record Factors(
        Basis basis,
        int step,
        List<Age> ages,
        @Nullable Double tail,
        @Nullable String declined) {
    private static final Map<String, FactorChoice.Averaged> USUAL = usual();

    /** The factor that starts at one age. */
    public record Age(
            int age,
            List<Ratio> ratios,
            List<Candidate> candidates,
            @Nullable Double selected,
            @Nullable Double toUltimate) {}

    /** One link ratio, with the diagonal on which it ends. */
    public record Ratio(
            Origin origin, LocalDate valuation, @Nullable Double ratio, Link.Use use) {}

    /**
     * A factor that one click takes.
     *
     * @param setting as the assumptions spell it
     */
    public record Candidate(
            String label, @Nullable Double factor, @Nullable Object setting) {
        static Candidate fixed(String label, @Nullable Double factor) {
            return new Candidate(label, factor, factor);
        }
    }

    private static Map<String, FactorChoice.Averaged> usual() {
        Map<String, FactorChoice.Averaged> usual = new LinkedHashMap<>();
        usual.put("Volume, all", FactorChoice.Averaged.DEFAULT);
        usual.put("Volume, latest 5", new FactorChoice.Averaged(Average.VOLUME, 5, false));
        usual.put("Volume, latest 3", new FactorChoice.Averaged(Average.VOLUME, 3, false));
        usual.put("Simple, all", new FactorChoice.Averaged(Average.SIMPLE, null, false));
        usual.put("Simple, latest 5 without high and low", new FactorChoice.Averaged(Average.SIMPLE, 5, true));
        return usual;
    }

    /** The last review is the run at the previous valuation. */
    public static Factors of(Study study, Basis basis, Optional<DevelopmentWorking> lastReview) {
        Outcome<Development> outcome = study.development(basis);
        if (!outcome.isMade()) {
            return new Factors(basis, 0, List.of(), null, outcome.whyDeclined());
        }
        DevelopmentWorking working = DevelopmentWorking.of(outcome.orThrow().losses());
        Map<Integer, Double> before = new HashMap<>();
        lastReview
                .filter(last -> last.step() == working.step())
                .ifPresent(last -> last.ages().forEach(age -> before.put(age.age(), age.selected())));
        List<Age> ages = new ArrayList<>();
        for (DevelopmentWorking.Age age : working.ages()) {
            LinkRatios ratios = outcome.orThrow().selection().ratios();
            int index = ages.size();
            List<Candidate> candidates = new ArrayList<>();
            USUAL.forEach((label, rule) -> candidates.add(new Candidate(
                    label,
                    Numbers.orNull(ratios.columns()
                            .get(index)
                            .average(
                                    rule,
                                    study.assumptions().on(basis).development().exclude())),
                    StrictBinder.tree(rule))));
            candidates.add(new Candidate("Fitted curve", age.fitted(), "fitted"));
            candidates.add(Candidate.fixed(
                    "Benchmark", ratios.blend(index).map(Blend::benchmark).orElse(null)));
            candidates.add(Candidate.fixed("Last review", before.get(age.age())));
            ages.add(new Age(
                    age.age(),
                    age.links().stream()
                            .map(link -> new Ratio(
                                    link.origin(),
                                    Months.lastDay(link.origin().monthAtAge(age.age() + working.step())),
                                    link.ratio(),
                                    link.use()))
                            .toList(),
                    candidates,
                    age.selected(),
                    age.toUltimate()));
        }
        return new Factors(basis, working.step(), ages, working.tail().factor(), null);
    }
}
