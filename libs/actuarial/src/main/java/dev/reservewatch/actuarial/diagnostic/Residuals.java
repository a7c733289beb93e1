package dev.reservewatch.actuarial.diagnostic;

import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.development.LinkColumn;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Mack's standardised residuals of the link ratios, about their volume-weighted averages. No exclusion hides one. */
public final class Residuals {
    /** With two ratios, each residual is fixed by their weights alone. */
    private static final int FEWEST_LINKS = 3;

    private static final double UNUSUAL = 2;
    private static final double ROUNDING = 1e-12;

    /** Of the residuals that share an origin, an age or a diagonal. */
    public record Mean(int count, double value) {
        /** 1 or -1 where it is over two standard errors from zero, and otherwise 0. */
        public int departure() {
            return Residuals.departure(value * Math.sqrt(count));
        }
    }

    private Residuals() {}

    /** Each is at the age where its ratio ends. */
    public static List<Reading> of(Study study, Basis basis) {
        return study.development(basis).optional().stream()
                .flatMap(development -> development.selection().ratios().columns().stream())
                .flatMap(column -> of(column, study.snapshot().month()).stream())
                .toList();
    }

    private static List<Reading> of(LinkColumn column, int month) {
        List<Link> links =
                column.links().stream().filter(link -> link.from() > 0).toList();
        double factor = links.stream().mapToDouble(Link::to).sum()
                / links.stream().mapToDouble(Link::from).sum();
        ToDoubleFunction<Link> off = link -> (link.to() - factor * link.from()) / Math.sqrt(link.from());
        if (links.size() < FEWEST_LINKS
                || links.stream().allMatch(link -> Math.abs(link.to() / link.from() - factor) < ROUNDING)) {
            return List.of();
        }
        double sigma =
                Math.sqrt(links.stream().mapToDouble(off).map(one -> one * one).sum() / (links.size() - 1));
        int age = column.age() + column.step();
        return links.stream()
                .map(link -> {
                    double residual = off.applyAsDouble(link) / sigma;
                    return new Reading(
                            link.origin(), age, residual, link.origin().monthAtAge(age) == month, departure(residual));
                })
                .toList();
    }

    private static int departure(double score) {
        return Math.abs(score) > UNUSUAL ? (int) Math.signum(score) : 0;
    }

    public static <K extends Comparable<? super K>> SortedMap<K, Mean> means(
            List<Reading> residuals, Function<Reading, K> key) {
        SortedMap<K, Mean> means = new TreeMap<>();
        residuals.stream()
                .collect(groupingBy(key))
                .forEach((shared, own) -> means.put(
                        shared,
                        new Mean(
                                own.size(),
                                own.stream().mapToDouble(Reading::value).sum() / own.size())));
        return means;
    }
}
