package dev.reservewatch.actuarial.reference;

import dev.reservewatch.actuarial.triangle.Experience;

/** The papers' inputs, from the folders of examples/. */
public final class Examples {
    private Examples() {}

    public static Experience data(String name) {
        return CanonicalCsv.experience(Sources.text(Sources.example(name, "data.csv")));
    }

    /** As YAML, for {@link Settings}. */
    public static String settings(String name) {
        return Sources.text(Sources.example(name, "assumptions.yaml"));
    }
}
