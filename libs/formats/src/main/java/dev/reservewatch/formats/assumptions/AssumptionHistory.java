package dev.reservewatch.formats.assumptions;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Versions of assumptions in the order accepted, and which of them apply at a valuation. */
public record AssumptionHistory(List<AssumptionVersion> versions) {
    public static final AssumptionHistory NONE = new AssumptionHistory(List.of());

    /** Keeps, of the versions for one segment and date, only the last. */
    public AssumptionHistory {
        record Slot(@Nullable String segment, LocalDate start) {}
        Map<Slot, AssumptionVersion> standing = new LinkedHashMap<>();
        versions.forEach(version -> standing.put(new Slot(version.segment(), version.start()), version));
        versions = List.copyOf(standing.values());
    }

    /** The defaults and that segment's own versions. */
    public AssumptionHistory of(String segment) {
        return new AssumptionHistory(versions.stream()
                .filter(version ->
                        version.segment() == null || version.segment().equals(segment))
                .toList());
    }

    /** The defaults in force and then the segment's own version, where there are such. */
    public List<AssumptionVersion> inForce(String segment, LocalDate valuation) {
        return Stream.concat(latest(null, valuation).stream(), latest(segment, valuation).stream())
                .toList();
    }

    public Assumptions at(String segment, LocalDate valuation) {
        return Layers.resolve(inForce(segment, valuation));
    }

    /** Refuses versions that are each valid, but not when one is laid over another. */
    public void check(String segment) {
        of(segment).versions().forEach(version -> at(segment, version.start()));
    }

    private Optional<AssumptionVersion> latest(@Nullable String segment, LocalDate valuation) {
        return versions.stream()
                .filter(version -> Objects.equals(version.segment(), segment)
                        && !version.start().isAfter(valuation))
                .max(Comparator.comparing(AssumptionVersion::start));
    }
}
