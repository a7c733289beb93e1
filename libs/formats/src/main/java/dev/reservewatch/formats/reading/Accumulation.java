package dev.reservewatch.formats.reading;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.spelling.Role;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Makes a file's amounts cumulative, having checked that they are what its words say. */
record Accumulation(FileScan scan, Collection<DatedAmounts> segments) {
    private static final int LEAST_EVIDENCE = 3;

    void accumulate() {
        for (Role role : Role.values()) {
            FileScan.Fact first = segments.stream()
                    .flatMap(figures -> figures.first(role).stream())
                    .findFirst()
                    .orElse(null);
            if (first == null) {
                continue;
            }
            boolean incremental = isIncremental(first.source());
            if (segments.stream()
                    .flatMap(figures -> figures.first(role).stream())
                    .anyMatch(other -> isIncremental(other.source()) != incremental)) {
                throw refusal(
                        first, "some tables of it are cumulative and some incremental; send them as separate files");
            }
            if (scan.mapping.amounts() == null && isEvidence(role)) {
                check(role, first, incremental);
            }
            if (incremental) {
                scan.log.decision("Amounts of " + Labels.of(role) + " are incremental, and are added up.");
                segments.forEach(figures -> addUp(figures, role));
            } else if (scan.mapping.dash() == null && (role.accumulates() || role.isVolume() || role == Role.BOOKED)) {
                segments.forEach(figures -> checkDashes(figures, role));
            }
        }
    }

    private boolean isIncremental(FileScan.Source source) {
        Mapping.Accumulation given = scan.mapping.amounts();
        boolean ownWord = Titles.incremental(source.heading()) != null;
        if (given == null
                || (!source.role().accumulates() && given != Mapping.Accumulation.CUMULATIVE)
                || (ownWord && Boolean.FALSE.equals(source.incremental()) && hasOtherLosses(source.role()))) {
            return Boolean.TRUE.equals(source.incremental());
        }
        return given != Mapping.Accumulation.CUMULATIVE;
    }

    private boolean hasOtherLosses(Role role) {
        return segments.stream()
                .flatMap(figures -> figures.roles().stream())
                .anyMatch(other -> other != role && other.accumulates());
    }

    private static boolean isEvidence(Role role) {
        return role == Role.PAID || role == Role.REPORTED || role == Role.INCURRED;
    }

    /** Increments shrink with age, and cumulative amounts seldom do. Reported losses may fall, but not by much. */
    private void check(Role role, FileScan.Fact first, boolean incremental) {
        boolean canonical = first.spot().column().equals("valuation")
                && first.source().heading().text().equals(Labels.of(role));
        boolean lenient = canonical || role != Role.PAID;
        int[] counts = new int[2];
        segments.stream()
                .flatMap(figures -> figures.steps(role))
                .filter(step -> step.get(0).amount().signum() > 0)
                .forEach(step -> {
                    counts[0]++;
                    counts[1] += step.get(1).amount().doubleValue()
                                    < step.get(0).amount().doubleValue() * (lenient ? 0.8 : 0.95)
                            ? 1
                            : 0;
                });
        boolean paidSettlesIt = role != Role.PAID
                && segments.stream()
                        .flatMap(figures -> figures.first(Role.PAID).stream())
                        .anyMatch(paid -> !isIncremental(paid.source()));
        if (!incremental
                && !paidSettlesIt
                && counts[0] >= (lenient ? 2 : 1) * LEAST_EVIDENCE
                && counts[1] > counts[0] * (lenient ? 0.4 : 0.3)) {
            throw refusal(
                    first,
                    "the amounts fall in " + counts[1] + " of " + counts[0]
                            + " steps, as increments do; give the option amounts: incremental or cumulative");
        }
        if (incremental && counts[0] >= 2 * LEAST_EVIDENCE && counts[1] == 0) {
            throw refusal(
                    first,
                    "the amounts are called incremental, but never fall; give the option amounts: incremental or cumulative");
        }
    }

    private void addUp(DatedAmounts figures, Role role) {
        NavigableSet<Integer> dates = new TreeSet<>();
        figures.rows(role).values().forEach(row -> dates.addAll(row.keySet()));
        int shortestGap = dates.stream()
                .skip(1)
                .mapToInt(month -> month - requireNonNull(dates.lower(month)))
                .min()
                .orElse(0);
        figures.rows(role).forEach((cohort, row) -> {
            FileScan.Fact any = row.firstEntry().getValue().fact();
            int start = cohort instanceof Origin origin ? origin.firstMonth() : row.firstKey();
            boolean sparse = scan.mapping.amounts() == Mapping.Accumulation.SPARSE;
            int usual = Math.max(shortestGap, cohort instanceof Origin origin ? origin.months() : 12);
            BigDecimal sum = BigDecimal.ZERO;
            int before = start - 1;
            for (int month : dates.subSet(start, true, sparse ? dates.last() : row.lastKey(), true)) {
                DatedAmounts.Entry entry = row.get(month);
                if (!sparse && (entry == null || month - before > usual)) {
                    throw refusal(
                            any,
                            "origin " + cohort + " lacks an increment up to " + Months.lastDay(month)
                                    + ", so its later totals are unknown; write 0, or give the option amounts: sparse if every absent one is zero");
                }
                sum = sum.add(entry == null ? BigDecimal.ZERO : entry.amount());
                row.put(month, new DatedAmounts.Entry(sum, entry == null ? any : entry.fact()));
                before = month;
            }
        });
    }

    private void checkDashes(DatedAmounts figures, Role role) {
        figures.steps(role)
                .filter(step -> step.get(1).fact().amount().dash()
                        && step.get(0).amount().signum() != 0)
                .findFirst()
                .ifPresent(step -> {
                    throw refusal(
                            step.get(1).fact(),
                            "a dash after an amount could be zero or missing; give the option dash: zero or missing");
                });
        if (figures.rows(role).values().stream()
                .anyMatch(row -> row.firstEntry().getValue().fact().amount().dash())) {
            scan.log.warning(
                    "Dashes are read as zero. If they stand for missing history, give the option dash: missing.");
        }
    }

    static BadInputException refusal(FileScan.Fact fact, String cause) {
        return new BadInputException(fact.spot().row(), fact.column(), cause);
    }
}
