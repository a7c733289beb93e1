package dev.reservewatch.actuarial.development;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.Exclusion;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The links that start at one age, oldest origin first. */
public record LinkColumn(int age, int step, List<Link> links) {

    public LinkColumn {
        links = List.copyOf(links);
    }

    /** A column for each age that has a whole step before the last age, in one pass over the rows. */
    public static List<LinkColumn> of(Triangle triangle, AgeGrid grid, int lastAge) {
        List<List<Link>> links = new ArrayList<>();
        while (grid.age(links.size()) + grid.step() <= lastAge) {
            links.add(new ArrayList<>());
        }
        for (Origin origin : triangle.origins()) {
            Series row = triangle.row(origin);
            int to = 0;
            for (int from = 0; from < row.size(); from++) {
                while (to < row.size() - 1 && row.month(to) < row.month(from) + grid.step()) {
                    to++;
                }
                int age = origin.ageAt(row.month(from));
                int index = grid.index(age);
                if (row.month(to) == row.month(from) + grid.step()
                        && index >= 0
                        && index < links.size()
                        && grid.age(index) == age) {
                    links.get(index).add(new Link(origin, row.amount(from), row.amount(to)));
                }
            }
        }
        List<LinkColumn> columns = new ArrayList<>(links.size());
        for (List<Link> column : links) {
            columns.add(new LinkColumn(grid.age(columns.size()), grid.step(), column));
        }
        return columns;
    }

    /** The fate of each link: named exclusions go first, then the window applies, then high and low go. */
    public List<Link.Use> uses(FactorChoice.Averaged rule, List<Exclusion> exclusions) {
        Link.Use[] uses = new Link.Use[links.size()];
        int room = rule.periods() == null ? links.size() : rule.periods();
        for (int i = links.size() - 1; i >= 0; i--) {
            Link link = links.get(i);
            if (isExcluded(link, exclusions)) {
                uses[i] = Link.Use.EXCLUDED;
            } else if (!link.hasRatio() && rule.average() != Average.VOLUME) {
                uses[i] = Link.Use.FROM_ZERO;
            } else {
                uses[i] = room-- > 0 ? Link.Use.USED : Link.Use.OUTSIDE_WINDOW;
            }
        }
        if (rule.excludeHighLow()) {
            dropHighAndLow(uses);
        }
        return Arrays.asList(uses);
    }

    public List<Link> used(FactorChoice.Averaged rule, List<Exclusion> exclusions) {
        if (exclusions.isEmpty() && rule.equals(FactorChoice.Averaged.DEFAULT)) {
            return links;
        }
        List<Link.Use> uses = uses(rule, exclusions);
        List<Link> used = new ArrayList<>(links.size());
        for (int i = 0; i < links.size(); i++) {
            if (uses.get(i) == Link.Use.USED) {
                used.add(links.get(i));
            }
        }
        return used;
    }

    /** Empty where no link can be used. A geometric mean that meets a ratio of zero or less is zero. */
    public OptionalDouble average(FactorChoice.Averaged rule, List<Exclusion> exclusions) {
        double above = 0;
        double below = 0;
        for (Link link : used(rule, exclusions)) {
            above += switch (rule.average()) {
                case VOLUME -> link.to();
                case SIMPLE -> link.ratio();
                case REGRESSION -> link.from() * link.to();
                case GEOMETRIC -> StrictMath.log(Math.max(0, link.ratio()));
            };
            below += switch (rule.average()) {
                case VOLUME -> link.from();
                case REGRESSION -> link.from() * link.from();
                case SIMPLE, GEOMETRIC -> 1;
            };
        }
        double mean = above / below;
        return Numbers.finite(rule.average() == Average.GEOMETRIC ? StrictMath.exp(mean) : mean);
    }

    /** True if this age was observed, and no origin had any losses at it. */
    boolean startsFromNothing() {
        return !links.isEmpty() && links.stream().noneMatch(Link::hasRatio);
    }

    private boolean isExcluded(Link link, List<Exclusion> exclusions) {
        for (Exclusion exclusion : exclusions) {
            if (exclusion.matches(link.origin(), age, step)) {
                return true;
            }
        }
        return false;
    }

    private void dropHighAndLow(Link.Use[] uses) {
        List<Integer> ranked = IntStream.range(0, uses.length)
                .filter(i -> uses[i] == Link.Use.USED && links.get(i).hasRatio())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> links.get(i).ratio()))
                .toList();
        if (ranked.size() >= 3) {
            uses[ranked.get(0)] = Link.Use.LOW;
            uses[ranked.get(ranked.size() - 1)] = Link.Use.HIGH;
        }
    }
}
