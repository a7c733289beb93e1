package dev.reservewatch.actuarial.run;

import java.util.List;

/** One method's results: a line for each cohort and then the total, or the total alone if it wholly declined. */
public record Indication(String method, List<Line> lines) {

    public Indication {
        lines = List.copyOf(lines);
    }

    public Line total() {
        return lines.get(lines.size() - 1);
    }

    /** The line for an origin, {@code prior} or {@code total}. */
    public Line line(String origin) {
        return lines.stream()
                .filter(line -> line.origin().equals(origin))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException(method + " has no line for " + origin + ". " + total().note()));
    }
}
