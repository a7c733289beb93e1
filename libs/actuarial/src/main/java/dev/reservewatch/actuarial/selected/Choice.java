package dev.reservewatch.actuarial.selected;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import java.util.List;

/** How one origin's selected ultimate was arrived at. */
public record Choice(
        String origin,
        Rule rule,
        List<Part> parts,
        @Figure(kind = AMOUNT, label = "Selected ultimate") double ultimate,
        String note) {
    /** What decided it. */
    public enum Rule {
        OVERRIDE,
        WEIGHTS,
        MEDIAN,
        BY_MATURITY,
        FALLBACK
    }

    /** One method's ultimate, and its weight in the selection. */
    public record Part(
            String method,
            @Figure(kind = AMOUNT, label = "Ultimate") double ultimate,
            @Figure(kind = RATIO, label = "Weight") double weight) {}
}
