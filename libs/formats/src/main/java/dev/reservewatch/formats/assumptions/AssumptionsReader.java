package dev.reservewatch.formats.assumptions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.document.Documents;
import dev.reservewatch.formats.document.StrictBinder;
import dev.reservewatch.formats.document.Text;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a file of assumptions: one document, several separated by three hyphens, or a JSON array of them. */
public final class AssumptionsReader {
    private AssumptionsReader() {}

    /** The keys that say where and when a document applies. */
    record Heading(
            @Nullable String segment,
            @Nullable LocalDate effective,
            @Nullable String reason) {
        Heading {
            segment = segment == null ? null : Names.segment(segment);
            reason = reason == null ? null : Names.reason(reason);
            if (effective != null) {
                Limits.checkYear(effective.getYear());
            }
        }
    }

    /** Every version is checked in full. A file with no keys is one version that keeps every default. */
    public static List<AssumptionVersion> read(byte[] bytes) {
        Limits.checkSize(bytes.length, Limits.ASSUMPTIONS_BYTES);
        List<JsonNode> documents = Documents.parse(Text.decode(bytes)).stream()
                .flatMap(document -> document.isArray() ? document.valueStream() : Stream.of(document))
                .filter(document -> !document.isNull()
                        && !(document.isTextual() && document.asText().isEmpty()))
                .toList();
        if (documents.isEmpty()) {
            return List.of(version(JsonNodeFactory.instance.objectNode()));
        }
        return distinct(documents.stream().map(AssumptionsReader::version).toList());
    }

    /** Reads a file that is meant for one segment. */
    public static List<AssumptionVersion> readFor(String segment, byte[] bytes) {
        List<AssumptionVersion> versions = read(bytes);
        for (AssumptionVersion version : versions) {
            if (version.segment() != null && !version.segment().equals(segment)) {
                throw new BadInputException(
                        null, "segment", Problem.quote(version.segment()) + " is not " + Problem.quote(segment));
            }
        }
        return distinct(
                versions.stream().map(version -> version.forSegment(segment)).toList());
    }

    private static List<AssumptionVersion> distinct(List<AssumptionVersion> versions) {
        if (new AssumptionHistory(versions).versions().size() < versions.size()) {
            throw new BadInputException(null, "effective", "two documents are for the same segment and date");
        }
        return versions;
    }

    private static AssumptionVersion version(JsonNode document) {
        if (!(document instanceof ObjectNode settings)) {
            throw new BadInputException("assumptions are keys with values, such as \"tail: {method: none}\"");
        }
        ObjectNode head = settings.objectNode();
        for (String key : List.of("segment", "effective", "reason")) {
            head.set(key, settings.remove(key));
        }
        Heading heading = StrictBinder.bind(head, Heading.class, UnaryOperator.identity());
        AssumptionVersion version =
                new AssumptionVersion(heading.segment(), heading.effective(), heading.reason(), settings, null, null);
        Layers.resolve(List.of(version));
        return version;
    }
}
