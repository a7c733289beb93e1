package dev.reservewatch.formats.reading.measures;

import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.reading.dating.DatedAmounts;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.stated.AmountSource;
import dev.reservewatch.formats.reading.stated.StatedAmount;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Makes a file's amounts cumulative, having checked that they are what its words say. */
public final class Accumulation {
    private static final int LEAST_EVIDENCE = 3;

    private final SortedMap<String, DatedAmounts> segments;
    private final Evidence evidence;
    private final Mapping mapping;
    private final ReadingLog log;

    private Accumulation(SortedMap<String, DatedAmounts> stated, Mapping mapping, ReadingLog log) {
        this.segments = new TreeMap<>(stated);
        this.evidence = new Evidence(segments.values());
        this.mapping = mapping;
        this.log = log;
    }

    public static SortedMap<String, DatedAmounts> cumulative(
            SortedMap<String, DatedAmounts> stated, Mapping mapping, ReadingLog log) {
        Accumulation accumulation = new Accumulation(stated, mapping, log);
        for (Role role : Role.values()) {
            accumulation.evidence.first(role).ifPresent(first -> accumulation.accumulate(role, first));
        }
        return accumulation.segments;
    }

    private void accumulate(Role role, StatedAmount first) {
        log.used("amounts");
        boolean incremental = isIncremental(first.source());
        if (evidence.firstOfEach(role).anyMatch(other -> isIncremental(other.source()) != incremental)) {
            throw first.refusal("some tables of it are cumulative and some incremental; send them as separate files");
        }
        if (mapping.amounts() == null && isEvidence(role)) {
            check(role, first, incremental);
        }
        if (incremental) {
            log.decision("Amounts of " + Labels.of(role) + " are incremental, and are added up.");
            boolean sparse = mapping.amounts() == Mapping.Accumulation.SPARSE;
            segments.replaceAll((name, segment) -> RunningTotals.of(segment, role, sparse));
        } else if (mapping.dash() == null && (role.accumulates() || role.isVolume() || role == Role.BOOKED)) {
            segments.values().forEach(segment -> checkDashes(segment, role));
        }
    }

    private boolean isIncremental(AmountSource source) {
        Mapping.Accumulation given = mapping.amounts();
        boolean ownWord = source.heading().incremental() != null;
        if (given == null
                || (!source.role().accumulates() && given != Mapping.Accumulation.CUMULATIVE)
                || (ownWord && Boolean.FALSE.equals(source.incremental()) && hasOtherLosses(source.role()))) {
            return Boolean.TRUE.equals(source.incremental());
        }
        return given != Mapping.Accumulation.CUMULATIVE;
    }

    private boolean hasOtherLosses(Role role) {
        return segments.values().stream()
                .flatMap(segment -> segment.roles().stream())
                .anyMatch(other -> other != role && other.accumulates());
    }

    private static boolean isEvidence(Role role) {
        return role == Role.PAID || role == Role.REPORTED || role == Role.INCURRED;
    }

    /** Increments shrink with age, and cumulative amounts seldom do. Reported losses may fall, but not by much. */
    private void check(Role role, StatedAmount first, boolean incremental) {
        boolean canonical = first.place().whenHeading().equals("valuation")
                && first.source().heading().text().equals(Labels.of(role));
        boolean lenient = canonical || role != Role.PAID;
        double fallen = lenient ? 0.8 : 0.95;
        List<Boolean> fell = segments.values().stream()
                .flatMap(segment -> segment.steps(role))
                .filter(step -> step.from().amount().signum() > 0)
                .map(step ->
                        step.to().amount().doubleValue() < step.from().amount().doubleValue() * fallen)
                .toList();
        int steps = fell.size();
        int falls = Collections.frequency(fell, true);
        boolean paidSettlesIt =
                role != Role.PAID && evidence.firstOfEach(Role.PAID).anyMatch(paid -> !isIncremental(paid.source()));
        if (!incremental
                && !paidSettlesIt
                && steps >= (lenient ? 2 : 1) * LEAST_EVIDENCE
                && falls > steps * (lenient ? 0.4 : 0.3)) {
            throw first.refusal("the amounts fall in " + falls + " of " + steps
                            + " steps, as increments do; give the option amounts: incremental or cumulative")
                    .offering("amounts", "incremental", "cumulative");
        }
        if (incremental && steps >= 2 * LEAST_EVIDENCE && falls == 0 && everRise(role)) {
            throw first.refusal(
                            "the amounts are called incremental, but never fall; give the option amounts: incremental or cumulative")
                    .offering("amounts", "incremental", "cumulative");
        }
    }

    private boolean everRise(Role role) {
        return segments.values().stream()
                .flatMap(segment -> segment.steps(role))
                .anyMatch(step -> step.to().amount().compareTo(step.from().amount()) > 0);
    }

    private void checkDashes(DatedAmounts segment, Role role) {
        Optional<StatedAmount> afterAmount = segment.steps(role)
                .filter(step -> step.to().stated().amount().dash()
                        && step.from().amount().signum() != 0)
                .map(step -> step.to().stated())
                .findFirst();
        if (afterAmount.isPresent()) {
            throw afterAmount
                    .get()
                    .refusal("a dash after an amount could be zero or missing; give the option dash: zero or missing")
                    .offering("dash", "zero", "missing");
        }
        if (segment.rows(role).values().stream()
                .anyMatch(row -> row.firstEntry().getValue().stated().amount().dash())) {
            log.warning("Dashes are read as zero. If they stand for missing history, give the option dash: missing.");
        }
    }
}
