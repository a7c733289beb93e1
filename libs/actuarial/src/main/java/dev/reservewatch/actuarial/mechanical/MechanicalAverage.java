package dev.reservewatch.actuarial.mechanical;

import dev.reservewatch.actuarial.Numbers;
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
    public record Row(String origin, Map<String, Double> ultimates) {}

    @Override
    public String name() {
        return "mechanical-average";
    }

    @Override
    public Outcome<Projection> project(Study study) {
        return Outcome.of(Projection.of(
                study.snapshot(),
                cohort -> row(study, cohort)
                        .map(row -> Ultimate.of(Numbers.sum(row.ultimates().values()) / PARTS.size())),
                List.of(),
                () -> new Steps(Outcome.answers(study.snapshot().cohorts(), cohort -> row(study, cohort)))));
    }

    private static Outcome<Row> row(Study study, Cohort cohort) {
        Map<String, Double> ultimates = new LinkedHashMap<>();
        for (ReservingMethod part : PARTS) {
            Outcome<Double> ultimate = study.ultimate(part, cohort);
            if (!ultimate.isMade()) {
                return Outcome.declined("It needs " + part.name() + ". " + ultimate.whyDeclined());
            }
            ultimates.put(part.name(), ultimate.orThrow());
        }
        return Outcome.of(new Row(cohort.label(), ultimates));
    }
}
