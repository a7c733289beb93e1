package dev.reservewatch.actuarial.run;

import java.util.List;
import java.util.Optional;

/** The engines whose runs can be worked out again. */
public record Engines(List<Engine> all) {
    /** Every engine that has made a stored run. None is ever taken out. */
    public static final Engines KNOWN = new Engines(List.of(Engine.FIRST, Engine.CURRENT));

    public Engines {
        all = List.copyOf(all);
    }

    public Optional<Engine> named(String version) {
        return all.stream().filter(engine -> engine.version().equals(version)).findFirst();
    }
}
