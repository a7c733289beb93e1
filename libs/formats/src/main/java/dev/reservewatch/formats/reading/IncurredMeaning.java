package dev.reservewatch.formats.reading;

import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Word;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Settles the two words that mean different things in different files, by the data or by an option. */
record IncurredMeaning(FileScan scan, Collection<DatedAmounts> segments) {
    /** Ultimates hold steady, so losses that grow by this much in their first step do not include IBNR. */
    private static final double GROWTH = 1.05;

    void checkReportedIsMoney() {
        FileScan.Fact first = first(Role.REPORTED).orElse(null);
        if (first == null
                || scan.mapping.reported() != null
                || !Mapping.isBareReported(first.source().heading())
                || scan.mapping.columns().containsKey(first.source().heading().text())) {
            return;
        }
        Role money = first(Role.PAID).isPresent() ? Role.PAID : Role.INCURRED;
        List<Boolean> small = compare(
                Role.REPORTED,
                (figures, at) -> figures.at(money, at.cohort, at.month)
                        .filter(amount -> amount.signum() > 0)
                        .map(amount -> at.amount.scale() <= 0 && at.amount.doubleValue() < amount.doubleValue() / 2));
        boolean amongCounts = first(Role.REPORTED_COUNT).isEmpty()
                && first(Role.CLOSED_COUNT)
                        .filter(closed -> !closed.source().heading().has(Word.COUNT, Word.NUMBER))
                        .isPresent();
        if (amongCounts || (small.size() >= 3 && share(small) >= 0.9)) {
            throw Accumulation.refusal(
                    first, "it could be a count of claims or a sum of money; give the option reported: count or money");
        }
    }

    /** Either {@code REPORTED} or {@code BOOKED}. */
    Role incurred() {
        FileScan.Fact first = first(Role.INCURRED).orElse(null);
        if (first == null || scan.mapping.incurred() != null) {
            return scan.mapping.incurred() == Mapping.Incurred.BOOKED ? Role.BOOKED : Role.REPORTED;
        }
        if (first(Role.PAID).isPresent() && first(Role.CASE).isPresent()) {
            if (addsUp(Role.PAID, Role.CASE)) {
                return decide(Role.REPORTED, "it equals paid plus case reserves");
            }
            if (addsUp(Role.PAID, Role.CASE, Role.IBNR)) {
                return decide(Role.BOOKED, "it equals paid plus case reserves plus IBNR");
            }
        } else if (first(Role.BOOKED).isPresent() && first(Role.REPORTED).isEmpty()) {
            return decide(Role.REPORTED, "the ultimate is given apart");
        } else if (first(Role.IBNR)
                .filter(ibnr -> ibnr.source().heading().has(Word.BULK))
                .isPresent()) {
            return decide(Role.BOOKED, "it stands beside bulk reserves, as in Schedule P");
        } else if (first(Role.REPORTED).isEmpty() && grows()) {
            return decide(Role.REPORTED, "it grows with age");
        }
        throw Accumulation.refusal(
                first, "incurred may or may not include IBNR; give the option incurred: reported or booked");
    }

    private Role decide(Role role, String why) {
        scan.log.decision("Incurred is read as "
                + (role == Role.BOOKED ? "booked, with IBNR" : "reported, without IBNR") + ": " + why + ".");
        return role;
    }

    private boolean addsUp(Role... parts) {
        List<Boolean> ties = compare(Role.INCURRED, (figures, at) -> {
            double sum = Stream.of(parts)
                    .mapToDouble(part -> figures.at(part, at.cohort, at.month)
                            .map(BigDecimal::doubleValue)
                            .orElse(Double.NaN))
                    .sum();
            return Double.isNaN(sum)
                    ? Optional.empty()
                    : Optional.of(Math.abs(sum - at.amount.doubleValue()) <= parts.length);
        });
        return !ties.isEmpty() && share(ties) == 1;
    }

    private boolean grows() {
        double from = 0;
        double to = 0;
        for (DatedAmounts figures : segments) {
            for (Map.Entry<Cohort, NavigableMap<Integer, DatedAmounts.Entry>> row :
                    figures.rows(Role.INCURRED).entrySet()) {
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

    private record Place(Cohort cohort, int month, BigDecimal amount) {}

    private List<Boolean> compare(Role role, BiFunction<DatedAmounts, Place, Optional<Boolean>> test) {
        List<Boolean> results = new ArrayList<>();
        segments.forEach(figures -> figures.rows(role)
                .forEach((cohort, row) ->
                        row.forEach((month, entry) -> test.apply(figures, new Place(cohort, month, entry.amount()))
                                .ifPresent(results::add))));
        return results;
    }

    private static double share(List<Boolean> results) {
        return (double) Collections.frequency(results, true) / results.size();
    }

    private Optional<FileScan.Fact> first(Role role) {
        return segments.stream()
                .flatMap(figures -> figures.first(role).stream())
                .findFirst();
    }
}
