package dev.reservewatch.formats.assumptions;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.document.Documents;
import dev.reservewatch.formats.document.StrictBinder;
import dev.reservewatch.formats.document.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An actuary's decision that some segments lean on a benchmark from a date, with their other assumptions kept.
 *
 * @param benchmark as the key of that name takes it: a name, a benchmark in full, or null for none
 */
public record Adoption(List<String> segments, LocalDate effective, String reason, JsonNode benchmark) {

    /** The keys as they were written. */
    record Written(
            @Nullable List<String> segments,
            @Nullable LocalDate effective,
            @Nullable String reason) {

        Written {
            if (segments == null || segments.isEmpty() || effective == null || reason == null || reason.isBlank()) {
                throw new IllegalArgumentException("an adoption needs segments, an effective date and a reason");
            }
            segments = segments.stream().map(Names::segment).distinct().toList();
            Limits.checkYear(effective.getYear());
            reason = Names.reason(reason);
        }
    }

    public static Adoption read(byte[] bytes) {
        Limits.checkSize(bytes.length, Limits.ASSUMPTIONS_BYTES);
        List<JsonNode> documents = Documents.parse(Text.decode(bytes));
        if (documents.size() != 1 || !(documents.get(0) instanceof ObjectNode keys) || !keys.has(Benchmarks.KEY)) {
            throw new BadInputException(
                    "an adoption is one document, with the keys benchmark, segments, effective and reason");
        }
        JsonNode benchmark = keys.remove(Benchmarks.KEY);
        if (!benchmark.isNull()) {
            Benchmarks.read(benchmark);
        }
        Written written = StrictBinder.bind(keys, Written.class, UnaryOperator.identity());
        return new Adoption(
                requireNonNull(written.segments),
                requireNonNull(written.effective),
                requireNonNull(written.reason),
                benchmark);
    }

    /** The versions that carry it out, given those that stand. */
    public List<AssumptionVersion> versions(AssumptionHistory standing) {
        Map<String, List<AssumptionVersion>> own = standing.versions().stream()
                .filter(version -> version.segment() != null)
                .sorted(Comparator.comparing(AssumptionVersion::start))
                .collect(groupingBy(version -> requireNonNull(version.segment())));
        return segments.stream()
                .flatMap(segment -> versions(segment, own.getOrDefault(segment, List.of())).stream())
                .toList();
    }

    /** Only a segment's latest version applies, so each later one takes the benchmark too, up to one that chose another. */
    private List<AssumptionVersion> versions(String segment, List<AssumptionVersion> own) {
        ObjectNode before = own.stream()
                .filter(version -> !version.start().isAfter(effective))
                .reduce((earlier, later) -> later)
                .map(AssumptionVersion::settings)
                .orElseGet(JsonNodeFactory.instance::objectNode);
        List<AssumptionVersion> versions = new ArrayList<>(List.of(version(segment, effective, before)));
        own.stream()
                .filter(version -> version.start().isAfter(effective))
                .takeWhile(later -> !later.settings().has(Benchmarks.KEY)
                        || later.settings().get(Benchmarks.KEY).equals(before.get(Benchmarks.KEY)))
                .forEach(later -> versions.add(version(segment, later.start(), later.settings())));
        return versions;
    }

    private AssumptionVersion version(String segment, LocalDate from, ObjectNode settings) {
        return new AssumptionVersion(
                segment, from, reason, settings.deepCopy().set(Benchmarks.KEY, benchmark), null, null);
    }
}
