package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.prior.Comparison;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.tail.Tail;
import dev.reservewatch.actuarial.triangle.Basis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One basis's tail in one run, small enough to keep a history of.
 *
 * @param miss how far the back-cast is from the prior row's movements, as a share of them
 */
public record TailRecord(
        Basis basis,
        TailMethod method,
        int fromAge,
        @Nullable Double factor,
        @Nullable Double curveTail,
        @Nullable Double priorRowTail,
        @Nullable Double miss) {
    public static List<TailRecord> of(Study study) {
        return Outcome.answers(
                List.of(Basis.values()), basis -> study.development(basis).map(TailRecord::of));
    }

    private static TailRecord of(Development development) {
        int age = development.selection().tailAge();
        Tail.Calibration calibration = development.tail().calibration();
        return new TailRecord(
                development.basis(),
                development.tail().method(),
                age,
                development.pattern().toUltimate(age).optional().orElse(null),
                calibration == null ? null : calibration.curveTail(),
                calibration == null ? null : calibration.priorRowTail(),
                development
                        .backCast()
                        .optional()
                        .map(cast -> Comparison.of(cast).cumulativePercent())
                        .orElse(null));
    }
}
