package dev.reservewatch.actuarial.relative;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.reference.Examples;
import dev.reservewatch.actuarial.reference.Printed;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunWorking;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Bertram A. Horowitz, "Relative Unpaid Claims Loss Reserving": the worked example. */
class HorowitzTest {
    private final Experience data = Examples.data("relative-unpaid");
    private final String settings = Examples.settings("relative-unpaid");
    private final Run run = Runs.latest(data, settings);
    private final RunWorking working = run.working();
    private final Map<String, Double> emergence = Sources.csv(Sources.paper("horowitz/printed.csv")).stream()
            .filter(row -> row.get("quantity").equals("actual_emergence"))
            .collect(toMap(row -> row.get("origin"), row -> Double.valueOf(row.get("printed")), (a, b) -> a));

    @Test
    void reproducesEveryFigure() {
        assertThat(Printed.check("othliab-1767", this::figure, "horowitz/printed.csv"))
                .isEqualTo(259);
    }

    @Test
    void findsHisStartByItself() {
        assertThat(Runs.latest(data).indication("relative-unpaid-1").total().unpaid())
                .isCloseTo(853_442, within(0.5));
    }

    private double figure(String quantity, String origin, int age) {
        return switch (quantity) {
            case "case_reserve" ->
                age == 0
                        ? run.indication("paid-bf").line(origin).reported()
                                - run.indication("paid-bf").line(origin).paid()
                        : at(Basis.REPORTED, origin, age) - at(Basis.PAID, origin, age);
            case "incremental_paid" -> at(Basis.PAID, origin, age) - (age == 12 ? 0 : at(Basis.PAID, origin, age - 12));
            case "case_reserve_prior" -> row(1, next(origin)).parts().get(0).base();
            case "one_year_reported" -> row(2, next(origin)).parts().get(0).base();
            case "next_year_reported" -> row(2, origin).parts().get(0).own();
            case "one_year_factor" -> row(2, origin).oneYearFactor();
            case "paid_in_year" ->
                row(1, origin).paidInPeriod() == null
                        ? at(Basis.PAID, origin, 12)
                        : row(1, origin).paidInPeriod();
            case "ru1_ratio", "ru2_ratio" ->
                row(quantity.charAt(2) - '0', origin).relativity();
            case "premium_ratio" ->
                4 * row(3, origin).relativity() - 3 * row(1, origin).relativity();
            case "booked_unpaid" -> run.indication("booked").line(origin).unpaid();
            case "ru1_unpaid", "ru2_unpaid" ->
                run.indication("relative-unpaid-" + quantity.charAt(2))
                        .line(origin)
                        .unpaid();
            default -> hindsight(quantity, origin);
        };
    }

    /** Given the relativities that hindsight shows, the recursion returns what emerged. */
    private double hindsight(String quantity, String origin) {
        Line line = run.indication("relative-unpaid-1").line(origin);
        return switch (quantity) {
            case "actual_emergence_prior" -> emergence.get(origin) + figure("paid_in_year", origin, 0);
            case "hindsight_ratio" ->
                emergence.get(origin)
                        / hindsight("actual_emergence_prior", String.valueOf(Integer.parseInt(origin) - 1));
            case "hindsight_paid_cdf" -> (line.paid() + emergence.get(origin)) / line.paid();
            case "hindsight_reported_cdf" -> (line.paid() + emergence.get(origin)) / line.reported();
            case "actual_emergence", "hindsight_unpaid" ->
                Runs.latest(
                                data,
                                settings,
                                IntStream.rangeClosed(1989, 1997)
                                        .mapToObj(year ->
                                                year + ": " + hindsight("hindsight_ratio", String.valueOf(year)))
                                        .collect(joining(", ", "relativeUnpaid: {relativities: {", "}}")))
                        .indication("relative-unpaid")
                        .line(origin)
                        .unpaid();
            default -> throw new AssertionError(quantity);
        };
    }

    private double at(Basis basis, String origin, int age) {
        return run.study()
                .snapshot()
                .triangle(basis)
                .atAge(Origin.parse(origin), age)
                .orElseThrow();
    }

    private static String next(String origin) {
        return Origin.parse(origin).plus(1).label();
    }

    private RelativeSteps.Row row(int method, String origin) {
        return Runs.only(
                Runs.steps(working, "relative-unpaid-" + method, RelativeSteps.class)
                        .origins(),
                row -> row.origin().label().equals(origin));
    }
}
