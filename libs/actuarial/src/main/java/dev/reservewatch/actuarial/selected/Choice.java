package dev.reservewatch.actuarial.selected;

import java.util.List;

/** How one origin's selected ultimate was arrived at. */
public record Choice(String origin, Rule rule, List<Part> parts, double ultimate, String note) {
    /** What decided it. */
    public enum Rule {
        OVERRIDE,
        WEIGHTS,
        MEDIAN,
        BY_MATURITY,
        FALLBACK
    }

    /** One method's ultimate, and its weight in the selection. */
    public record Part(String method, double ultimate, double weight) {}
}
