package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.development.LinkColumn;
import dev.reservewatch.actuarial.drift.ActualVersusExpected.Row;
import dev.reservewatch.actuarial.prior.BackCast;
import dev.reservewatch.actuarial.stochastic.Volatility;
import dev.reservewatch.actuarial.stochastic.Volatility.Spread;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A generous spread for a cohort whose own age has too few ratios to give one. It borrows the scatter of the ages before,
 * which is larger, and allows for a pattern that is wrong.
 */
final class Leeway {
    /** With fewer degrees of freedom than this, Student's t excuses almost any movement. */
    private static final int FREEDOM = 6;

    /** How far off the pattern may be, as a share of the movement, however steady the book. */
    private static final double LEAST_ERROR = 0.25;

    /** The same, where the book shows nothing of its scatter, or the pattern nothing of the cohort. */
    private static final double UNKNOWN_ERROR = 1;

    /** Losses that have stood still for years may yet move by this share. */
    private static final double LEAST_MOVE = 0.0025;

    private final Development development;
    private final double error;
    private final List<Age> ages;

    /** A column that has links, with their mean size and move, and their scatter in amounts about its factor. */
    private record Age(LinkColumn column, double size, double move, double squares) {
        static Age of(LinkColumn column) {
            double from = mean(column, Link::from);
            double factor = from > 0 ? mean(column, Link::to) / from : 1;
            double squares = 0;
            for (Link link : column.links()) {
                double miss = link.to() - factor * link.from();
                squares += miss * miss;
            }
            return new Age(
                    column,
                    mean(column, link -> Math.abs(link.from())),
                    mean(column, link -> Math.abs(link.to() - link.from())),
                    squares);
        }
    }

    Leeway(Development development) {
        this.development = development;
        this.error = Math.max(LEAST_ERROR, Volatility.usualScatter(development).orElse(UNKNOWN_ERROR));
        this.ages = development.selection().ratios().columns().stream()
                .filter(column -> !column.links().isEmpty())
                .map(Age::of)
                .toList();
    }

    Spread of(Row row) {
        return row.origin() instanceof Origin origin
                ? ofOrigin(row, origin.ageAt(row.fromMonth()))
                : development
                        .backCast()
                        .map(cast -> ofPriorRow(row, cast))
                        .optional()
                        .orElse(Spread.NONE);
    }

    private Spread ofOrigin(Row row, int age) {
        boolean patternApplies =
                row.opening() > 0 && age >= development.selection().grid().firstAge();
        return likeOthers(row, age, patternApplies ? error : UNKNOWN_ERROR);
    }

    /** The row moves at least as freely as the oldest origin, and by as much again as the back-cast has missed it. */
    private Spread ofPriorRow(Row row, BackCast cast) {
        Series losses = cast.row().losses();
        double squares = 0;
        int count = 0;
        for (int i = losses.size() - 1; i > 0 && count < FREEDOM; i--) {
            OptionalDouble expected = cast.movement(losses.month(i - 1), losses.month(i));
            if (expected.isPresent()) {
                double miss = losses.amount(i) - losses.amount(i - 1) - expected.getAsDouble();
                squares += miss * miss * Math.max(1, months(row) / (losses.month(i) - losses.month(i - 1)));
                count++;
            }
        }
        Spread ofOldest = likeOthers(row, Integer.MAX_VALUE, count == 0 ? UNKNOWN_ERROR : error);
        return count == 0 ? ofOldest : ofOldest.plus(Spread.of(squares / count, count));
    }

    /** By the origins that have passed that age, or the last age before it. */
    private Spread likeOthers(Row row, int age, double patternError) {
        if (ages.isEmpty()) {
            return Spread.NONE;
        }
        int last = lastBy(age);
        Age nearest = ages.get(last);
        double steps = months(row) / nearest.column.step();
        double theirSize = nearest.size;
        // A prior row's level is arbitrary, and says nothing of its size.
        double size = row.origin() instanceof Origin ? Math.max(theirSize, Math.abs(row.opening())) : theirSize;
        double scale = theirSize > 0 ? size / theirSize : 1;
        double misjudged = patternError * Math.max(Math.abs(row.expected()), scale * steps * nearest.move);
        double allowance = Math.max(misjudged, LEAST_MOVE * size);
        // One claim is as large in a quarter as in a year, so a short period has no less scatter.
        return scatter(last)
                .times(scale * Math.sqrt(Math.max(1, steps)))
                .plus(Spread.of(allowance * allowance, FREEDOM));
    }

    /** Before the first age, the first stands in. */
    private int lastBy(int age) {
        int last = ages.size() - 1;
        while (last > 0 && ages.get(last).column.age() > age) {
            last--;
        }
        return last;
    }

    /** Pooled from that age back, until there are enough links. */
    private Spread scatter(int last) {
        double squares = 0;
        int freedom = 0;
        for (int i = last; i >= 0 && freedom < FREEDOM; i--) {
            squares += ages.get(i).squares;
            freedom += ages.get(i).column.links().size() - 1;
        }
        return freedom == 0 ? Spread.NONE : Spread.of(squares / freedom, freedom);
    }

    private static double mean(LinkColumn column, ToDoubleFunction<Link> amount) {
        double sum = 0;
        for (Link link : column.links()) {
            sum += amount.applyAsDouble(link);
        }
        return sum / column.links().size();
    }

    private static double months(Row row) {
        return row.toMonth() - row.fromMonth();
    }
}
