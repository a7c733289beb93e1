package dev.reservewatch.formats.assumptions;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Component;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.assumptions.View;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.PartName;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.document.StrictBinder;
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

    private static final int LONGEST_CLASS = 100;

    /** Keeps, of the versions for one segment and date, only the last. */
    public AssumptionHistory {
        record Slot(@Nullable String segment, LocalDate start) {}
        Map<Slot, AssumptionVersion> standing = new LinkedHashMap<>();
        versions.forEach(version -> standing.put(new Slot(version.segment(), version.start()), version));
        versions = List.copyOf(standing.values());
    }

    /** The defaults, and the own versions of that segment and of its layers. */
    public AssumptionHistory of(String segment) {
        return new AssumptionHistory(versions.stream()
                .filter(version -> version.segment() == null
                        || Names.source(version.segment()).equals(Names.source(segment)))
                .toList());
    }

    /** The defaults in force and then the segment's own version, where there are such. */
    public List<AssumptionVersion> inForce(String segment, LocalDate valuation) {
        return Stream.of(
                        latest(null, valuation),
                        byName(segment),
                        inherited(segment, valuation),
                        latest(segment, valuation))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The segment's own version at a date. */
    public Optional<AssumptionVersion> own(String segment, LocalDate valuation) {
        return latest(segment, valuation);
    }

    /** What a segment's name says that it is. Its own versions can say otherwise. */
    private static Optional<AssumptionVersion> byName(String segment) {
        return PartName.parse(segment)
                .filter(name -> Names.source(segment).equals(segment))
                .map(name -> {
                    ObjectNode settings = JsonNodeFactory.instance
                            .objectNode()
                            .put(Assumptions.VIEW, Labels.of(requireNonNullElse(name.view(), View.GROSS)))
                            .put(Assumptions.COMPONENT, Labels.of(requireNonNullElse(name.component(), Component.LOSS)))
                            .put(
                                    Assumptions.CLASS,
                                    name.reservingClass()
                                            .substring(
                                                    0,
                                                    Math.min(
                                                            LONGEST_CLASS,
                                                            name.reservingClass()
                                                                    .length())));
                    return new AssumptionVersion(null, null, "The segment's name says so.", settings, null, null);
                });
    }

    /** A layer takes its terms and its labels from its source, but none of the selections made for the ground-up losses. */
    private Optional<AssumptionVersion> inherited(String segment, LocalDate valuation) {
        String source = Names.source(segment);
        if (source.equals(segment)) {
            return Optional.empty();
        }
        Assumptions ofSource = at(source, valuation);
        ObjectNode resolved = StrictBinder.tree(ofSource);
        JsonNode terms = resolved.path("layers").get(segment.substring(source.length() + Names.LAYER_MARK.length()));
        ObjectNode settings = resolved.retain("tags", "currency", "units", "alerts", "seed")
                .putNull("layers")
                .set("layer", terms);
        // Left out otherwise, so that the layer follows the rules of whichever engine runs it.
        if (!ofSource.rules().equals(Rules.DEFAULT)) {
            settings.set("rules", StrictBinder.tree(ofSource.rules()));
        }
        List<AssumptionVersion> origins = inForce(source, valuation);
        // The ground-up losses' benchmark, even one among the defaults, is far too quick for a layer.
        if (origins.stream().anyMatch(version -> version.settings().findValue(Benchmarks.KEY) != null)) {
            settings.putNull(Benchmarks.KEY);
        }
        if (ofSource.reservingClass() != null) {
            settings.put(Assumptions.CLASS, ofSource.reservingClass());
        }
        return origins.stream()
                .skip(Math.max(0, origins.size() - 1))
                .findFirst()
                .map(from -> new AssumptionVersion(
                        source, from.effective(), from.reason(), settings, from.author(), from.submission()));
    }

    /** The names of the segments that are built as layers of this one. */
    public List<String> layersOf(String segment, LocalDate valuation) {
        boolean any = inForce(segment, valuation).stream()
                .anyMatch(version -> version.settings().has("layers"));
        return any
                ? at(segment, valuation).layers().keySet().stream()
                        .map(name -> segment + Names.LAYER_MARK + name)
                        .toList()
                : List.of();
    }

    public Assumptions at(String segment, LocalDate valuation) {
        List<AssumptionVersion> inForce = inForce(segment, valuation);
        // Without any, a small analysis need not set up the binder.
        return inForce.isEmpty() ? Assumptions.DEFAULT : Layers.resolve(inForce);
    }

    /** Refuses versions that are each valid, but not when one is laid over another. */
    public void check(String segment) {
        of(segment).versions().forEach(version -> {
            checkTreaties(at(segment, version.start()));
            layersOf(segment, version.start()).forEach(layer -> at(layer, version.start()));
        });
    }

    private static void checkTreaties(Assumptions assumptions) {
        for (String layer : assumptions.reinsurance().layers()) {
            if (!assumptions.layers().containsKey(layer)) {
                throw new BadInputException(
                        null, "reinsurance.treaties", Problem.quote(layer) + " is not one of the segment's layers");
            }
        }
    }

    private Optional<AssumptionVersion> latest(@Nullable String segment, LocalDate valuation) {
        return versions.stream()
                .filter(version -> Objects.equals(version.segment(), segment)
                        && !version.start().isAfter(valuation))
                .max(Comparator.comparing(AssumptionVersion::start));
    }
}
