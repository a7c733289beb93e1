package dev.reservewatch.actuarial.method;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.development.Blend;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A benchmark's loss ratio as a prior for the segment's own. It counts as much as half a year's premium, fully
 * developed, so it steadies a new book and hardly moves an old one.
 *
 * @param fixed the weight of the segment's own, if the actuary has fixed it
 */
record BenchmarkLossRatio(double ratio, @Nullable Double fixed, Note note) {

    private static final double AS_MONTHS = 6;

    static Optional<BenchmarkLossRatio> of(Study study, Development development) {
        return development
                .credibility()
                .filter(credibility -> !study.volumes().isExposure())
                .flatMap(credibility -> Optional.ofNullable(
                                credibility.pattern().lossRatio())
                        .filter(ratio -> !Objects.equals(credibility.fixed().weight(), 1.0))
                        .map(ratio -> new BenchmarkLossRatio(
                                ratio,
                                credibility.fixed().weight(),
                                Note.remark("The " + development.basis().label() + " loss ratio leans on the "
                                        + Numbers.percent(ratio) + " of "
                                        + credibility.pattern().benchmark().title() + "."))));
    }

    /**
     * @param usedUp the premium behind the segment's own ratio, times its share developed
     * @param monthly the premium of a month
     */
    double blend(double own, double usedUp, double monthly) {
        double weight = requireNonNullElse(fixed, usedUp / (usedUp + AS_MONTHS * Math.max(0, monthly)));
        return new Blend(own, ratio, weight).result();
    }
}
