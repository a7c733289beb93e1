package dev.reservewatch.actuarial.paired;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.Exclusion;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.development.LinkColumn;
import dev.reservewatch.actuarial.modelling.Averaging;
import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.modelling.PriorRows;
import dev.reservewatch.actuarial.modelling.Unheeded;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Friedland's case outstanding development: in each step an origin pays one multiple of its case reserves, and is left
 * with another. What remains at the last age is paid at face value.
 */
public record CaseOutstanding() implements FurtherMethod {
    private static final Note AT_FACE_VALUE =
            Note.fallback("Case reserves are carried unchanged through an age at which no earlier origin had any.");

    /** The working. */
    public record Steps(List<Age> ages, List<Row> origins) implements Working {}

    /** The simple averages over one step, of the origins that began it with case reserves. */
    public record Age(
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = COUNT, label = "Ratios") int ratios,
            @Figure(kind = FACTOR, label = "Paid on case") double paidOnCase,
            @Figure(kind = FACTOR, label = "Case on case") double caseOnCase) {}

    /** One origin's working. The tail is that of the reported losses, and applies to the sum of the three amounts. */
    public record Row(
            Origin origin,
            @Figure(kind = AMOUNT, label = "Paid to date") double paid,

            @Figure(kind = AMOUNT, label = "Paid by the last age")
            double payments,

            @Figure(kind = AMOUNT, label = "Case reserves then")
            double remaining,

            @Figure(kind = FACTOR, label = "Tail") double tail) {}

    @Override
    public String name() {
        return "case-outstanding";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        return Pair.of(study).flatMap(pair -> {
            List<Age> ages = ages(study, pair);
            return ages.stream().allMatch(age -> age.ratios == 0)
                    ? Outcome.declined("No origin has begun a step with case reserves above zero.")
                    : Outcome.of(project(study, pair, ages));
        });
    }

    private static Projection project(Study study, Pair pair, List<Age> ages) {
        Function<Origin, Outcome<Row>> rows = origin -> pair.start(origin)
                .flatMap(start -> pair.reported().tail(start.way()).map(tail -> row(pair, ages, origin, start, tail)));
        return Projection.of(
                        study.snapshot(),
                        () -> PriorRows.on(study, Basis.REPORTED),
                        origin -> rows.apply(origin).map(row -> ultimate(pair, ages, row)),
                        () -> new Steps(ages, Outcome.answers(study.snapshot().origins(), rows)))
                .noting(Unheeded.notes(study.assumptions().reported(), Unheeded.FACTORS, Unheeded.BENCHMARK));
    }

    private static List<Age> ages(Study study, Pair pair) {
        Triangle paid = study.snapshot().triangle(Basis.PAID);
        Triangle held = study.snapshot().triangle(Basis.REPORTED).minus(paid);
        DevelopmentAssumptions given =
                Averaging.by(Average.SIMPLE, study.assumptions().reported().development());
        // A step moves both bases, so an exclusion on either leaves it out.
        List<Exclusion> exclusions = Stream.concat(
                        given.exclude().stream(), study.assumptions().paid().development().exclude().stream())
                .toList();
        List<Age> ages = new ArrayList<>();
        for (LinkColumn all :
                LinkColumn.of(held, pair.grid(), pair.grid().age(pair.paid().ages() - 1))) {
            List<Link> links = new LinkColumn(
                            all.age(),
                            all.step(),
                            all.links().stream().filter(link -> link.from() > 0).toList())
                    .used(given.averaging(), exclusions);
            ToDoubleFunction<Link> payments =
                    link -> paid.atAge(link.origin(), all.age() + all.step()).orElseThrow()
                            - paid.atAge(link.origin(), all.age()).orElseThrow();
            ages.add(new Age(
                    all.age(),
                    links.size(),
                    links.stream()
                            .mapToDouble(link -> payments.applyAsDouble(link) / link.from())
                            .average()
                            .orElse(0),
                    links.stream()
                            .mapToDouble(link -> link.to() / link.from())
                            .average()
                            .orElse(1)));
        }
        return ages;
    }

    private static Row row(Pair pair, List<Age> ages, Origin origin, Pair.Start start, double tail) {
        double paidToDate = pair.snapshot().triangle(Basis.PAID).row(origin).latest();
        double payments = start.paid() - paidToDate;
        double held = start.reported() - start.paid();
        for (int step : start.way().steps()) {
            payments += held * ages.get(step).paidOnCase;
            held *= ages.get(step).caseOnCase;
        }
        return new Row(origin, paidToDate, payments, held, tail);
    }

    private static Ultimate ultimate(Pair pair, List<Age> ages, Row row) {
        Pair.Start start = pair.start(row.origin).orThrow();
        Ultimate ultimate = Ultimate.of((row.paid + row.payments + row.remaining) * row.tail)
                .restingOn(pair.reported().notes(start.way()));
        if (start.reported() == start.paid() && !start.way().steps().isEmpty()) {
            return ultimate.noting(
                    Note.remark("With no case reserves, the method expects no payments before the tail."));
        }
        boolean carried =
                row.remaining != 0 && start.way().steps().stream().anyMatch(step -> ages.get(step).ratios == 0);
        return carried ? ultimate.restingOn(List.of(AT_FACE_VALUE)) : ultimate;
    }
}
