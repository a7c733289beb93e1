package dev.reservewatch.actuarial.triangle;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;

/** One measure, or a difference or ratio of measures, by cohort and date, in any shape. */
public final class Triangle {
    private final Map<Cohort, Series> rows;
    private final List<Origin> origins;

    private Triangle(Map<Cohort, Series> rows) {
        this.rows = rows;
        List<Origin> periods = new ArrayList<>(rows.size());
        for (Cohort cohort : rows.keySet()) {
            if (cohort instanceof Origin origin) {
                periods.add(origin);
            }
        }
        this.origins = Collections.unmodifiableList(periods);
    }

    public static Triangle of(Experience experience, Measure measure) {
        List<Cell> cells = experience.cells();
        // Years hash to one bucket in four, so the table starts four times its usual size.
        Map<Cohort, Series> rows = new LinkedHashMap<>(64);
        int[] months = new int[cells.size()];
        double[] amounts = new double[cells.size()];
        int size = 0;
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            BigDecimal amount = cell.amounts().get(measure);
            if (amount != null) {
                months[size] = Months.of(cell.valuation());
                amounts[size++] = amount.doubleValue();
            }
            if (size > 0 && (i + 1 == cells.size() || !cells.get(i + 1).origin().equals(cell.origin()))) {
                rows.put(cell.origin(), new Series(months, amounts, size));
                size = 0;
            }
        }
        return new Triangle(rows);
    }

    /** Oldest first. An origin that has since moved into the prior row still counts here, for its link ratios. */
    public List<Origin> origins() {
        return origins;
    }

    public Optional<Series> find(Cohort cohort) {
        return Optional.ofNullable(rows.get(cohort));
    }

    /** The row of one of {@link #origins()}. */
    public Series row(Origin origin) {
        return requireNonNull(rows.get(origin));
    }

    public OptionalDouble latest(Cohort cohort) {
        Series row = rows.get(cohort);
        return row == null ? OptionalDouble.empty() : OptionalDouble.of(row.latest());
    }

    public OptionalDouble atAge(Origin origin, int age) {
        Series row = rows.get(origin);
        return row == null ? OptionalDouble.empty() : row.at(origin.monthAtAge(age));
    }

    /** The difference, at each cell that both triangles have. */
    public Triangle minus(Triangle other) {
        return combine(other, (own, theirs) -> own - theirs);
    }

    /** The ratio, at each cell that both triangles have. Where the divisor is zero there is no cell. */
    public Triangle dividedBy(Triangle other) {
        return combine(other, (own, theirs) -> own / theirs);
    }

    private Triangle combine(Triangle other, DoubleBinaryOperator operation) {
        Map<Cohort, Series> combined = new LinkedHashMap<>();
        for (Map.Entry<Cohort, Series> row : rows.entrySet()) {
            other.find(row.getKey())
                    .flatMap(theirs -> row.getValue().combine(theirs, operation))
                    .ifPresent(series -> combined.put(row.getKey(), series));
        }
        return new Triangle(combined);
    }
}
