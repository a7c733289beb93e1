package dev.reservewatch.formats.reading.measures;

import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.reading.dating.DatedAmounts;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Word;
import dev.reservewatch.formats.reading.stated.StatedAmount;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;

/** Settles whether "incurred" includes IBNR, by the data or by an option. */
record IncurredMeaning(Evidence evidence, Mapping mapping, ReadingLog log) {
    /** Ultimates hold steady, so losses that grow by this much in their first step do not include IBNR. */
    private static final double GROWTH = 1.05;

    /** Either {@code REPORTED} or {@code BOOKED}. */
    Role role() {
        StatedAmount first = evidence.first(Role.INCURRED).orElse(null);
        if (first == null || mapping.incurred() != null) {
            return mapping.incurred() == Mapping.Incurred.BOOKED ? Role.BOOKED : Role.REPORTED;
        }
        if (evidence.has(Role.PAID) && evidence.has(Role.CASE)) {
            if (addsUp(Role.PAID, Role.CASE)) {
                return decide(Role.REPORTED, "it equals paid plus case reserves");
            }
            if (addsUp(Role.PAID, Role.CASE, Role.IBNR)) {
                return decide(Role.BOOKED, "it equals paid plus case reserves plus IBNR");
            }
        } else if (evidence.has(Role.BOOKED) && !evidence.has(Role.REPORTED)) {
            return decide(Role.REPORTED, "the ultimate is given apart");
        } else if (evidence.first(Role.IBNR)
                .filter(ibnr -> ibnr.source().heading().has(Word.BULK))
                .isPresent()) {
            return decide(Role.BOOKED, "it stands beside bulk reserves, as in Schedule P");
        } else if (!evidence.has(Role.REPORTED) && grows()) {
            return decide(Role.REPORTED, "it grows with age");
        }
        throw first.refusal("incurred may or may not include IBNR; give the option incurred: reported or booked")
                .offering("incurred", "reported", "booked");
    }

    private Role decide(Role role, String why) {
        log.decision("Incurred is read as " + (role == Role.BOOKED ? "booked, with IBNR" : "reported, without IBNR")
                + ": " + why + ".");
        return role;
    }

    private boolean addsUp(Role... parts) {
        List<Boolean> ties = evidence.test(Role.INCURRED, incurred -> {
            double sum = Stream.of(parts)
                    .mapToDouble(part ->
                            incurred.beside(part).map(BigDecimal::doubleValue).orElse(Double.NaN))
                    .sum();
            return Double.isNaN(sum)
                    ? Optional.empty()
                    : Optional.of(Math.abs(sum - incurred.amount().doubleValue()) <= parts.length);
        });
        return !ties.isEmpty() && !ties.contains(false);
    }

    private boolean grows() {
        double from = 0;
        double to = 0;
        for (DatedAmounts segment : evidence.segments()) {
            for (Map.Entry<Cohort, NavigableMap<Integer, DatedAmounts.Entry>> row :
                    segment.rows(Role.INCURRED).entrySet()) {
                // From the origin's end, since even an ultimate grows while it is being earned.
                NavigableMap<Integer, DatedAmounts.Entry> earned =
                        row.getValue().tailMap(row.getKey().lastMonth(), true);
                if (row.getKey() instanceof Origin && earned.size() > 1) {
                    from += earned.firstEntry().getValue().amount().doubleValue();
                    to += earned.lastEntry().getValue().amount().doubleValue();
                }
            }
        }
        return from > 0 && to > GROWTH * from;
    }
}
