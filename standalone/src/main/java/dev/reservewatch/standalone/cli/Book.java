package dev.reservewatch.standalone.cli;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.benchmark.Member;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Segments read from files, with the assumptions to run them under.
 *
 * @param files the name of the one in which each segment first appears
 */
record Book(SortedMap<String, SegmentData> sources, Map<String, String> files, AssumptionHistory assumptions) {
    /** Every segment, the layers included, with the dates at which it has a run. */
    SortedMap<String, NavigableSet<LocalDate>> valuations() {
        SortedMap<String, NavigableSet<LocalDate>> valuations = new TreeMap<>();
        sources.forEach((name, data) -> {
            valuations.put(name, data.groundUp().valuations());
            data.listings()
                    .keySet()
                    .forEach(date -> assumptions
                            .layersOf(name, date)
                            .forEach(layer -> valuations
                                    .computeIfAbsent(layer, added -> new TreeSet<>())
                                    .add(date)));
        });
        return valuations;
    }

    Study study(String segment, LocalDate valuation) {
        SegmentData data = requireNonNull(sources.get(Names.source(segment)));
        Assumptions inForce = assumptions.at(segment, valuation);
        return new Study(
                Snapshot.of(
                        sources.containsKey(segment)
                                ? data.groundUp()
                                : data.layer(requireNonNull(inForce.layer()), valuation),
                        valuation),
                inForce);
    }

    /** All that is known of a segment, up to its last valuation. */
    Experience experience(String segment, LocalDate last) {
        return sources.containsKey(segment)
                ? sources.get(segment).groundUp()
                : study(segment, last).snapshot().known();
    }

    /** With no methods named, those of an ordinary run. */
    Run run(String segment, LocalDate valuation, List<ReservingMethod> methods) {
        Study study = study(segment, valuation);
        return Run.of(study, methods.isEmpty() ? Methods.wanted(study) : methods);
    }

    /** Those of these segments that had losses by a date, as they were known then. A layer is never among them. */
    List<Member> members(Collection<String> segments, LocalDate asOf) {
        return segments.stream()
                .filter(sources.keySet()::contains)
                .flatMap(name -> Member.of(
                        name,
                        requireNonNull(sources.get(name)).groundUp(),
                        asOf,
                        assumptions.at(name, asOf).units())
                        .stream())
                .toList();
    }

    /** Segments that the assumptions name and the files do not hold, which is most often a misspelling. */
    List<String> unmatchedAssumptions() {
        return assumptions.versions().stream()
                .map(AssumptionVersion::segment)
                .filter(segment -> segment != null && !sources.containsKey(Names.source(segment)))
                .distinct()
                .toList();
    }
}
