package dev.reservewatch.actuarial.incremental;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.triangle.Origin;

/** One origin's working in a model of the increments. The three amounts add up to its ultimate. */
public record Reserved(
        Origin origin,
        @Figure(kind = AMOUNT, label = "Losses to date") double losses,
        @Figure(kind = AMOUNT, label = "Future increments") double increments,
        @Figure(kind = AMOUNT, label = "Tail") double tail) {}
