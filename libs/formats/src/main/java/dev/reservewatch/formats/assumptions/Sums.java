package dev.reservewatch.formats.assumptions;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.liability.SumOfSegments;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.OriginCalendar;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/** The segments that are the sum of others, as their assumptions say, and what such a sum must hold to. */
public final class Sums {
    /** What only a segment's own version can say. In the defaults, each would be counted once for every segment. */
    private static final List<String> OWN_KEYS = List.of("/sum/of", "/unallocated/paid", "/margin/amount");

    private Sums() {}

    /** None for an ordinary segment. Its triangle is one history, so the parts are the same at every date. */
    public static List<String> partsOf(String segment, AssumptionHistory history) {
        List<AssumptionVersion> own = history.versions().stream()
                .filter(version -> segment.equals(version.segment()))
                .toList();
        if (own.stream().noneMatch(version -> version.settings().has(Assumptions.SUM))) {
            return List.of();
        }
        List<String> parts = history.at(segment, LocalDate.MIN).sum().of();
        if (own.stream()
                .anyMatch(version ->
                        !history.at(segment, version.start()).sum().of().equals(parts))) {
            throw refusal(
                    segment,
                    "has the same parts at every date: name them in each of its versions, and give the first no effective date");
        }
        return parts;
    }

    public static void checkDefaults(List<AssumptionVersion> versions) {
        for (AssumptionVersion version : versions) {
            for (String key : version.segment() == null ? OWN_KEYS : List.<String>of()) {
                JsonNode value = version.settings().at(key);
                if (value.isNumber() || !value.isEmpty()) {
                    throw new BadInputException(
                            null,
                            key.substring(1).replace('/', '.'),
                            "it belongs to one segment, so the document needs a segment");
                }
            }
        }
    }

    /** The history has the versions of the sum and of its parts. */
    public static void check(String segment, List<String> parts, AssumptionHistory history) {
        Function<String, List<Object>> kind = name -> {
            Assumptions latest = history.at(name, LocalDate.MAX);
            return List.of(
                    requireNonNullElse(latest.currency(), ""), latest.units(), latest.view(), latest.component());
        };
        for (String part : parts) {
            if (!Names.source(part).equals(part)
                    || !Names.source(segment).equals(segment)
                    || !partsOf(part, history).isEmpty()) {
                throw refusal(
                        segment,
                        "cannot have " + Problem.quote(part)
                                + " as a part: a part is no layer or sum, and a sum no layer");
            }
            if (!kind.apply(part).equals(kind.apply(segment))) {
                throw refusal(
                        segment,
                        "must have the currency, units, view and component of its part " + Problem.quote(part));
            }
        }
    }

    /** Refuses parts that keep different calendars. */
    public static List<Cell> cells(String segment, List<Experience> parts) {
        OriginCalendar.conflict(parts.stream()
                        .flatMap(part -> part.cells().stream())
                        .map(Cell::origin)
                        .distinct()
                        .toList())
                .ifPresent(conflict -> {
                    throw refusal(segment, "needs parts on one calendar, and " + conflict);
                });
        return SumOfSegments.of(parts);
    }

    public static BadInputException hasOwnData(String segment) {
        return refusal(segment, "takes no data of its own");
    }

    private static BadInputException refusal(String segment, String rule) {
        return new BadInputException(null, Assumptions.SUM, "the sum " + Problem.quote(segment) + " " + rule);
    }
}
