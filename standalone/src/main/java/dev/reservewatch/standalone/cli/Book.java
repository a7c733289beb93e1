package dev.reservewatch.standalone.cli;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;

/** Segments read from files, with the assumptions to run them under. */
record Book(SortedMap<String, Experience> segments, AssumptionHistory assumptions) {

    Run run(String segment, LocalDate valuation, List<ReservingMethod> methods) {
        return Run.of(requireNonNull(segments.get(segment)), valuation, assumptions.at(segment, valuation), methods);
    }

    /** Segments that the assumptions name and the files do not hold, which is most often a misspelling. */
    List<String> unmatchedAssumptions() {
        return assumptions.versions().stream()
                .map(AssumptionVersion::segment)
                .filter(segment -> segment != null && !segments.containsKey(segment))
                .distinct()
                .toList();
    }
}
