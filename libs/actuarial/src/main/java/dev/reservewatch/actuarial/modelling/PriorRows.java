package dev.reservewatch.actuarial.modelling;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Basis;

/** The prior row has no ages, so no further method can model it. */
public final class PriorRows {
    private static final Note BORROWED =
            Note.remark("This method cannot model the prior row, which takes the chain ladder's estimate.");

    private PriorRows() {}

    public static Outcome<Ultimate> on(Study study, Basis basis) {
        return study.development(basis).flatMap(Development::priorUltimate).map(ultimate -> ultimate.noting(BORROWED));
    }
}
