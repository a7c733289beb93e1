package dev.reservewatch.actuarial.mechanical;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The mean of the two chain ladders and the two updated Bornhuetter-Fergusons. It needs all four. */
public record MechanicalAverage() implements ReservingMethod {
    public static final List<ReservingMethod> PARTS = List.of(
            new ChainLadder(Basis.PAID),
            new UpdatedBf(Basis.PAID),
            new ChainLadder(Basis.REPORTED),
            new UpdatedBf(Basis.REPORTED));

    /** The working, by origin. */
    public record Steps(List<Row> origins) implements Working {}

    /** One origin's ultimate by each method. */
    public record Row(
            String origin,
            @Figure(kind = AMOUNT, label = "Ultimate") Map<String, Double> ultimates) {}

    @Override
    public String name() {
        return "mechanical-average";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        return Outcome.of(Projection.of(
                study.snapshot(), cohort -> parts(study, cohort).map(MechanicalAverage::mean), () -> steps(study)));
    }

    private static Outcome<List<Ultimate>> parts(Study study, Cohort cohort) {
        return Outcome.all(PARTS, part -> study.estimate(part, cohort).because(() -> "It needs " + part.name() + "."));
    }

    private static Ultimate mean(List<Ultimate> parts) {
        double sum = 0;
        for (Ultimate part : parts) {
            sum += part.amount();
        }
        Ultimate mean = Ultimate.of(sum / parts.size());
        for (Ultimate part : parts) {
            mean = mean.builtOn(part);
        }
        return mean;
    }

    private static Steps steps(Study study) {
        return new Steps(Outcome.answers(
                study.snapshot().cohorts(), cohort -> parts(study, cohort).map(parts -> row(cohort, parts))));
    }

    private static Row row(Cohort cohort, List<Ultimate> parts) {
        Map<String, Double> ultimates = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            ultimates.put(PARTS.get(i).name(), parts.get(i).amount());
        }
        return new Row(cohort.label(), ultimates);
    }
}
