package dev.reservewatch.actuarial.counts;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.ClaimCountAssumptions;
import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.modelling.Ladder;
import dev.reservewatch.actuarial.modelling.PriorRows;
import dev.reservewatch.actuarial.modelling.Unheeded;
import dev.reservewatch.actuarial.modelling.YearlyRate;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Friedland's disposal rate technique. The claims that are not yet closed are spread over the ages to come, as earlier
 * origins closed theirs, and each costs what a closure at that age has cost. One more period closes the rest.
 */
public record DisposalRate() implements FurtherMethod {
    private static final int RATE_YEARS = 5;
    private static final int SEVERITY_YEARS = 3;

    /** Unless the assumptions say otherwise, closures share one severity once this share of the claims has closed. */
    private static final double MOSTLY_CLOSED = 0.85;

    /** The working. Severities are at the newest origin's prices. */
    public record Steps(
            @Figure(kind = RATIO, label = "Yearly trend") double trend,
            @Figure(kind = COUNT, label = "Pooled from age") int poolFrom,

            @Figure(kind = AMOUNT, label = "Pooled severity")
            double pooledSeverity,

            List<Age> ages,
            List<Row> origins)
            implements Working {}

    /** The share of claims that have closed by one age, and what one that closes in the step to it costs. */
    public record Age(
            @Figure(kind = COUNT, label = "Age in months") int age,

            @Figure(kind = RATIO, label = "Disposal rate") @Nullable
            Double rate,

            @Figure(kind = AMOUNT, label = "Severity") @Nullable
            Double severity) {}

    /** One origin's working. */
    public record Row(
            Origin origin,
            @Figure(kind = COUNT, label = "Ultimate claims") double count,

            @Figure(kind = COUNT, label = "Claims still to close")
            double toClose,

            @Figure(kind = AMOUNT, label = "Paid to date") double paid,
            @Figure(kind = AMOUNT, label = "Unpaid") double unpaid) {}

    @Override
    public String name() {
        return "disposal-rate";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        return Settlement.of(study)
                .flatMap(settlement -> Ladder.of(study, Basis.PAID)
                        .flatMap(ladder -> ClaimCounts.of(study, Basis.PAID)
                                .flatMap(counts -> new Model(study, ladder, counts, settlement).project())));
    }

    /** What one origin paid in one step, at the newest origin's prices, and how many claims it closed. */
    private record Closures(double paid, double claims) {}

    private static final class Model {
        private final Study study;
        private final Ladder ladder;
        private final AgeGrid grid;
        private final ClaimCounts counts;
        private final ClaimHistory history;
        private final ClaimCountAssumptions given;
        private final YearlyRate trend;
        private final Origin newest;
        private final double[] rates;
        private final int poolFrom;
        private final double pooled;
        private final double[] severities;

        Model(Study study, Ladder ladder, ClaimCounts counts, Settlement settlement) {
            this.study = study;
            this.ladder = ladder;
            this.grid = ladder.grid();
            this.counts = counts;
            this.history = settlement.actual();
            this.given = study.assumptions().claimCounts();
            this.trend = given.severityTrend() != null
                    ? YearlyRate.given(given.severityTrend())
                    : YearlyRate.measured(
                            settlement.severityTrend(), "The trend of paid severity", "claimCounts.severityTrend");
            this.newest = history.cells().get(history.cells().size() - 1).origin();
            this.rates =
                    IntStream.range(0, ladder.ages()).mapToDouble(this::rate).toArray();
            this.poolFrom = poolFrom();
            List<Closures> late = IntStream.range(poolFrom, rates.length)
                    .mapToObj(this::closures)
                    .flatMap(List::stream)
                    .toList();
            this.pooled = late.stream().mapToDouble(Closures::paid).sum()
                    / late.stream().mapToDouble(Closures::claims).sum();
            this.severities = IntStream.range(0, rates.length)
                    .mapToDouble(index -> index >= poolFrom ? pooled : severity(index))
                    .toArray();
        }

        /** Less the cells at which an excluded link ratio ends. */
        private List<ClaimCell> column(int index) {
            int age = grid.age(index);
            return history.columns().getOrDefault(age, List.of()).stream()
                    .filter(cell ->
                            !ladder.development().selection().ratios().excludes(cell.origin(), age - grid.step()))
                    .toList();
        }

        private List<Double> latest(int years, List<Double> values) {
            return values.subList(
                    Math.max(0, values.size() - years * 12 / Math.max(grid.step(), newest.months())), values.size());
        }

        private double rate(int index) {
            List<Double> each = column(index).stream()
                    .map(cell -> cell.closed()
                            / counts.ultimate(cell.origin(), given.closedTail())
                                    .map(Ultimate::amount)
                                    .optional()
                                    .orElse(0.0))
                    .filter(Double::isFinite)
                    .toList();
            return each.isEmpty() ? Double.NaN : Numbers.medialMean(latest(RATE_YEARS, each));
        }

        private List<Closures> closures(int index) {
            int from = grid.age(index) - grid.step();
            List<Closures> closures = new ArrayList<>();
            for (ClaimCell cell : column(index)) {
                double prices = trend.over(newest.yearsAfter(cell.origin()));
                Optional<ClaimCell> before = from <= 0
                        ? Optional.of(new ClaimCell(cell.origin(), 0, 0, 0, 0, 0))
                        : history.row(cell.origin()).stream()
                                .filter(earlier -> earlier.age() == from)
                                .findFirst();
                before.ifPresent(start -> closures.add(
                        new Closures((cell.paid() - start.paid()) * prices, cell.closed() - start.closed())));
            }
            return closures;
        }

        private double severity(int index) {
            List<Double> each = closures(index).stream()
                    .filter(step -> step.claims > 0)
                    .map(step -> step.paid / step.claims)
                    .toList();
            return latest(SEVERITY_YEARS, each).stream()
                    .mapToDouble(Double::doubleValue)
                    .average()
                    .orElse(Double.NaN);
        }

        /** The pool has at least the last age, and by default reaches back until it has some closures. */
        private int poolFrom() {
            int last = rates.length - 1;
            if (given.poolFrom() != null) {
                return Math.min(last, grid.index(given.poolFrom() - 1) + 1);
            }
            int from = IntStream.range(grid.stride(), last)
                    .filter(index -> rates[index - grid.stride()] >= MOSTLY_CLOSED)
                    .findFirst()
                    .orElse(last);
            while (from > 0
                    && IntStream.rangeClosed(from, last)
                                    .mapToObj(this::closures)
                                    .flatMap(List::stream)
                                    .mapToDouble(Closures::claims)
                                    .sum()
                            <= 0) {
                from--;
            }
            return from;
        }

        private Outcome<Row> row(Origin origin) {
            List<ClaimCell> cells = history.row(origin);
            if (cells.isEmpty()
                    || cells.get(cells.size() - 1).month()
                            != study.snapshot().triangle(Basis.PAID).row(origin).latestMonth()) {
                return Outcome.declined("There are no claim counts at the date of its paid losses.");
            }
            ClaimCell latest = cells.get(cells.size() - 1);
            return counts.ultimate(origin, given.closedTail()).flatMap(count -> {
                double toClose = Math.max(0, count.amount() - latest.closed());
                double unpaid = toClose == 0
                        ? 0
                        : toClose * cost(ladder.from(latest.age())) / trend.over(newest.yearsAfter(origin));
                return Double.isFinite(unpaid)
                        ? Outcome.of(new Row(origin, count.amount(), toClose, latest.paid(), unpaid))
                        : Outcome.declined(
                                "Some age to come has no closures by which to price its claims. Set claimCounts.poolFrom earlier.");
            });
        }

        /** Of a claim that is still to close: the severities to come, weighed by the share that closes at each. */
        private double cost(Ladder.Way way) {
            if (way.next() >= rates.length) {
                return pooled;
            }
            double begun = way.between() ? ladder.partLeft(way) * closing(way.next()) : 0;
            double left = 1 - rates[way.next()] + begun;
            double dearer = begun == 0 ? 0 : begun * (severities[way.next()] - pooled);
            for (int step : way.steps()) {
                int index = step + grid.stride();
                dearer += index >= poolFrom || closing(index) == 0 ? 0 : closing(index) * (severities[index] - pooled);
            }
            return dearer == 0 || left <= 0 ? pooled : pooled + dearer / left;
        }

        private double closing(int index) {
            return rates[index] - (index < grid.stride() ? 0 : rates[index - grid.stride()]);
        }

        Outcome<Projection> project() {
            double closedShare = counts.closedShare(study.snapshot().origins(), given.closedTail());
            if (closedShare < MOSTLY_CLOSED) {
                return Outcome.declined(ClaimCounts.shortOfReported(closedShare));
            }
            if (!(pooled >= 0 && Double.isFinite(pooled))) {
                return Outcome.declined("From " + grid.age(poolFrom)
                        + " months on, no claims have closed at a cost. Set claimCounts.poolFrom earlier.");
            }
            return Outcome.of(Projection.of(
                            study.snapshot(),
                            () -> PriorRows.on(study, Basis.PAID),
                            origin -> row(origin).map(this::ultimate),
                            this::steps)
                    .noting(Unheeded.notes(
                            study.assumptions().paid(),
                            Unheeded.AVERAGE,
                            Unheeded.FACTORS,
                            Unheeded.BENCHMARK,
                            Unheeded.TAIL)));
        }

        private Ultimate ultimate(Row row) {
            List<ClaimCell> cells = history.row(row.origin);
            ClaimCell latest = cells.get(cells.size() - 1);
            return Ultimate.of(row.paid + row.unpaid)
                    .noting(
                            row.count < latest.closed() * (1 - 1e-9)
                                    ? List.of(Note.cap(
                                            "More claims have closed than its ultimate count, so none are left."))
                                    : List.of())
                    .builtOn(counts.ultimate(row.origin, given.closedTail()).orThrow())
                    .restingOn(trend.notes())
                    .restingOn(ladder.notesBetween(ladder.from(latest.age())));
        }

        private Steps steps() {
            return new Steps(
                    trend.rate(),
                    grid.age(poolFrom),
                    pooled,
                    IntStream.range(0, rates.length)
                            .mapToObj(
                                    i -> new Age(grid.age(i), Numbers.orNull(rates[i]), Numbers.orNull(severities[i])))
                            .toList(),
                    Outcome.answers(study.snapshot().origins(), this::row));
        }
    }
}
