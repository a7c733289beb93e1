package dev.reservewatch.actuarial.wholetriangle;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The ultimate that one cell points to under today's pattern. */
public record Evaluation(
        @Figure(kind = COUNT, label = "Age in months") int age,
        @Figure(kind = AMOUNT, label = "Losses") double losses,
        @Figure(kind = RATIO, label = "Share developed") double shareDeveloped,
        @Figure(kind = AMOUNT, label = "Ultimate") double ultimate) {
    /** An origin's cells, youngest first, less those at ages where the pattern has no factor. */
    static List<Evaluation> of(Origin origin, Series row, DevelopmentPattern pattern) {
        List<Evaluation> cells = new ArrayList<>(row.size());
        for (int i = 0; i < row.size(); i++) {
            int age = origin.ageAt(row.month(i));
            if (pattern.toUltimate(age) instanceof Outcome.Made<Double> factor) {
                cells.add(new Evaluation(age, row.amount(i), 1 / factor.value(), row.amount(i) * factor.value()));
            }
        }
        return cells;
    }

    /** The latest cell, and going back from it each that is a year or more before the last one kept. Youngest first. */
    static List<Evaluation> yearApart(List<Evaluation> cells) {
        List<Evaluation> kept = new ArrayList<>();
        for (int i = cells.size() - 1; i >= 0; i--) {
            if (kept.isEmpty() || cells.get(i).age <= kept.get(kept.size() - 1).age - 12) {
                kept.add(cells.get(i));
            }
        }
        Collections.reverse(kept);
        return kept;
    }

    Evaluation withUltimate(double other) {
        return new Evaluation(age, losses, shareDeveloped, other);
    }
}
