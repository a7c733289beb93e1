package dev.reservewatch.actuarial.wholetriangle;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * How well the pattern and the combined ultimates explain the history.
 *
 * @param bias the mean error term
 * @param autocorrelation between each error term and the next of the same origin
 */
public record Fit(
        List<ErrorTerm> errors,
        @Figure(kind = RATIO, label = "Bias") @Nullable Double bias,
        @Figure(kind = RATIO, label = "Bias at age") SortedMap<Integer, Double> biasByAge,

        @Figure(kind = STATISTIC, label = "Autocorrelation") @Nullable
        Double autocorrelation,

        List<CalendarPeriod> calendar,
        SortedMap<Origin, Course> courses) {
    /** The last three ultimates have converged if they lie within this share of the combined one. */
    private static final double SETTLED = 0.05;

    /** Expected less actual losses at one cell, over the actual. */
    public record ErrorTerm(
            Origin origin,
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = RATIO, label = "Error term") double error) {}

    /** The movement of all origins up to one valuation from the one before. */
    public record CalendarPeriod(
            LocalDate valuation,

            @Figure(kind = AMOUNT, label = "Expected movement")
            double expected,

            @Figure(kind = AMOUNT, label = "Actual movement")
            double actual) {}

    /** Where an origin's ultimates of the last three years are heading. */
    public enum Course {
        TOO_FEW,
        CONVERGED,
        RISING,
        FALLING,
        UNSETTLED
    }

    static Fit of(List<WholeTriangle.Row> rows, Rules rules) {
        List<ErrorTerm> errors = new ArrayList<>();
        SortedMap<Origin, Course> courses = new TreeMap<>();
        for (WholeTriangle.Row row : rows) {
            courses.put(row.origin(), course(row, rules));
            row.evaluations().stream()
                    .filter(cell -> cell.losses() != 0)
                    .forEach(cell -> errors.add(new ErrorTerm(
                            row.origin(), cell.age(), row.ultimate() * cell.shareDeveloped() / cell.losses() - 1)));
        }
        SimpleRegression pairs = new SimpleRegression();
        for (int i = 1; i < errors.size(); i++) {
            if (errors.get(i).origin().equals(errors.get(i - 1).origin())) {
                pairs.addData(errors.get(i - 1).error(), errors.get(i).error());
            }
        }
        return new Fit(
                errors,
                Numbers.orNull(errors.stream().mapToDouble(ErrorTerm::error).average()),
                errors.stream()
                        .collect(
                                groupingBy(ErrorTerm::age, TreeMap::new, Collectors.averagingDouble(ErrorTerm::error))),
                pairs.getN() < 3 ? null : Numbers.orNull(pairs.getR()),
                calendar(rows),
                courses);
    }

    /** A movement across a hole, or into a row that starts late, belongs to no one period and is left out. */
    private static List<CalendarPeriod> calendar(List<WholeTriangle.Row> rows) {
        NavigableSet<Integer> months = new TreeSet<>();
        rows.forEach(row ->
                row.evaluations().forEach(cell -> months.add(row.origin().monthAtAge(cell.age()))));
        SortedMap<Integer, CalendarPeriod> periods = new TreeMap<>();
        for (WholeTriangle.Row row : rows) {
            Evaluation before = new Evaluation(0, 0, 0, 0);
            for (Evaluation cell : row.evaluations()) {
                int month = row.origin().monthAtAge(cell.age());
                if (row.origin().monthAtAge(before.age()) >= requireNonNullElse(months.lower(month), month - 12)) {
                    periods.merge(
                            month,
                            new CalendarPeriod(
                                    Months.lastDay(month),
                                    row.ultimate() * (cell.shareDeveloped() - before.shareDeveloped()),
                                    cell.losses() - before.losses()),
                            (a, b) -> new CalendarPeriod(
                                    a.valuation(), a.expected() + b.expected(), a.actual() + b.actual()));
                }
                before = cell;
            }
        }
        return List.copyOf(periods.values());
    }

    private static Course course(WholeTriangle.Row row, Rules rules) {
        List<Evaluation> cells = rules.spansOfTime() ? Evaluation.yearApart(row.evaluations()) : row.evaluations();
        if (cells.size() < 3) {
            return Course.TOO_FEW;
        }
        double first = cells.get(cells.size() - 3).ultimate();
        double second = cells.get(cells.size() - 2).ultimate();
        double third = cells.get(cells.size() - 1).ultimate();
        if (Math.max(first, Math.max(second, third)) - Math.min(first, Math.min(second, third))
                <= SETTLED * Math.abs(row.ultimate())) {
            return Course.CONVERGED;
        }
        if (first < second && second < third) {
            return Course.RISING;
        }
        return first > second && second > third ? Course.FALLING : Course.UNSETTLED;
    }
}
