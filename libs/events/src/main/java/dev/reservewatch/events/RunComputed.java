package dev.reservewatch.events;

import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.formats.json.RawJson;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Every method's results for one revision. It carries its input, so that it can be recomputed on its own.
 *
 * @param seed of every random draw in the run
 */
public record RunComputed(
        TriangleRevised input, String engineVersion, long seed, List<Indication> indications, RawJson working)
        implements Event {

    public RunComputed {
        indications = List.copyOf(indications);
    }

    @Override
    public String segment() {
        return input.segment();
    }

    @Override
    public Optional<UUID> causedBy() {
        return input.causedBy();
    }
}
