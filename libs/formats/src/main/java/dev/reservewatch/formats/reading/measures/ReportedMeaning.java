package dev.reservewatch.formats.reading.measures;

import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Word;
import dev.reservewatch.formats.reading.stated.StatedAmount;
import java.util.Collections;
import java.util.List;

/** A column headed only "reported" may hold money or a count of claims. */
final class ReportedMeaning {
    private ReportedMeaning() {}

    /** Refuses one that looks like a count, unless an option says which it is. */
    static void checkIsMoney(Evidence evidence, Mapping mapping) {
        StatedAmount first = evidence.first(Role.REPORTED).orElse(null);
        if (first == null
                || mapping.reported() != null
                || !Mapping.isBareReported(first.source().heading())
                || mapping.columns().containsKey(first.source().heading().text())) {
            return;
        }
        if (standsAmongCounts(evidence) || isSmallAndWhole(evidence)) {
            throw first.refusal(
                            "it could be a count of claims or a sum of money; give the option reported: count or money")
                    .offering("reported", "count", "money");
        }
    }

    private static boolean standsAmongCounts(Evidence evidence) {
        return !evidence.has(Role.REPORTED_COUNT)
                && evidence.first(Role.CLOSED_COUNT)
                        .filter(closed -> !closed.source().heading().has(Word.COUNT, Word.NUMBER))
                        .isPresent();
    }

    private static boolean isSmallAndWhole(Evidence evidence) {
        Role money = evidence.has(Role.PAID) ? Role.PAID : Role.INCURRED;
        List<Boolean> small = evidence.test(
                Role.REPORTED,
                reported -> reported.beside(money)
                        .filter(amount -> amount.signum() > 0)
                        .map(amount -> reported.amount().scale() <= 0
                                && reported.amount().doubleValue() < amount.doubleValue() / 2));
        return small.size() >= 3 && (double) Collections.frequency(small, true) / small.size() >= 0.9;
    }
}
