package dev.reservewatch.actuarial.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data that follows its pattern exactly must give every method the true ultimates, whatever its shape or calendar. */
class EveryMethodTest {
    private static final double ULTIMATE = 600;

    @ParameterizedTest
    @CsvSource({
        // months in an origin, its first month, months between valuations, the last year's step, origins, holes
        "12, 0, 12, 12, 9, false",
        "12, 6, 12, 12, 9, false",
        "12, 0, 3, 3, 9, false",
        "12, 0, 1, 1, 9, false",
        "3, 0, 3, 3, 36, false",
        "3, 0, 12, 12, 36, false",
        "12, 0, 12, 12, 9, true"
    })
    void findsTheTrueUltimateAtEveryValuationOfTheLastYear(
            int grain, int firstMonth, int step, int lastStep, int origins, boolean holes) {
        Experience data = exact(new Origin(2000 * 12 + firstMonth, grain), origins, step, lastStep, holes);

        for (LocalDate valuation :
                data.valuations().tailSet(data.valuations().last().minusYears(1).plusDays(1))) {
            Run run = Run.of(data, valuation, Assumptions.of(Sketch.noTail()));
            assertThat(run.indications())
                    .hasSize(24)
                    .allSatisfy(indication -> assertThat(indication.lines())
                            .as(indication.method() + " at " + valuation)
                            .filteredOn(line -> !line.origin().equals(Line.TOTAL) || line.declined())
                            .allSatisfy(line -> assertThat(line.ultimate())
                                    .as(line::toString)
                                    .isCloseTo(ULTIMATE, within(1e-6))));
        }
    }

    /** The others need scatter, or smooth the pattern by a curve or a pool. */
    @ParameterizedTest
    @CsvSource({
        "12, 0, 12, false",
        "12, 6, 12, false",
        "12, 0, 3, false",
        "3, 0, 3, false",
        "3, 0, 12, false",
        "12, 0, 12, true"
    })
    void soDoTheFurtherMethods(int grain, int firstMonth, int step, boolean holes) {
        Experience data = exact(new Origin(2000 * 12 + firstMonth, grain), 108 / grain, step, step, holes);
        List<ReservingMethod> methods = Methods.all().stream()
                .filter(method -> method instanceof FurtherMethod
                        && !method.name().matches(".*(clark|munich|incurred-chain|disposal).*"))
                .toList();

        for (LocalDate valuation :
                data.valuations().tailSet(data.valuations().last().minusYears(1).plusDays(1))) {
            assertThat(Run.of(data, valuation, Assumptions.of(Sketch.noTail()), methods)
                            .indications())
                    .hasSize(14)
                    .allSatisfy(indication -> assertThat(indication.lines())
                            .as(indication.method() + " at " + valuation)
                            .filteredOn(line -> !line.origin().equals(Line.TOTAL) || line.declined())
                            .allSatisfy(line -> assertThat(line.ultimate())
                                    .as(indication.method() + line)
                                    .isCloseTo(ULTIMATE, within(1e-6))));
        }
    }

    /** After years of year ends, each quarter is a stub. Only the newest origin's first months are not exact. */
    @Test
    void quartersAfterYearEndsMakeNoJump() {
        Experience data = exact(Origin.year(2000), 9, 12, 3, false);

        for (LocalDate valuation : data.valuations().tailSet(LocalDate.of(2008, 1, 1))) {
            assertThat(Run.of(data, valuation, Assumptions.of(Sketch.noTail())).indications())
                    .allSatisfy(indication -> {
                        assertThat(indication.line("2007").ultimate())
                                .as(indication.method() + " at " + valuation)
                                .isCloseTo(ULTIMATE, withinPercentage(2));
                        assertThat(indication.line("2008").ultimate())
                                .as(indication.method() + " at " + valuation)
                                .isCloseTo(ULTIMATE, withinPercentage(10));
                    });
        }
    }

    private static Experience exact(Origin first, int origins, int step, int lastStep, boolean holes) {
        List<Cell> cells = new ArrayList<>();
        int last = first.plus(origins - 1).lastMonth();
        for (int month = last; month >= first.firstMonth(); month -= month > last - 12 ? lastStep : step) {
            for (int i = 0; i < origins && first.plus(i).firstMonth() <= month; i++) {
                Origin origin = first.plus(i);
                int age = origin.ageAt(month);
                if (!(holes && i < 2 && age <= 24 + 12 * i && age > 12 * i)) {
                    cells.add(new Cell(
                            origin,
                            Months.lastDay(month),
                            Map.of(
                                    Measure.PAID,
                                    losses(age, origin, 16),
                                    Measure.REPORTED,
                                    losses(age, origin, 7),
                                    Measure.REPORTED_COUNT,
                                    losses(age, origin, 5),
                                    Measure.CLOSED_COUNT,
                                    losses(age, origin, 12),
                                    Measure.BOOKED,
                                    BigDecimal.valueOf(ULTIMATE),
                                    Measure.PREMIUM,
                                    BigDecimal.valueOf(1000.0 * Math.min(age, origin.months()) / origin.months()))));
                }
            }
        }
        return Experience.of(cells);
    }

    /** Claims occur evenly and emerge after an exponential lag, all of them within six years. */
    private static BigDecimal losses(int age, Origin origin, double lag) {
        DoubleUnaryOperator emerged = months -> months <= 0 ? 0 : months + lag * Math.expm1(-months / lag);
        DoubleUnaryOperator share =
                months -> emerged.applyAsDouble(months) - emerged.applyAsDouble(months - origin.months());
        return BigDecimal.valueOf(ULTIMATE * share.applyAsDouble(Math.min(age, 72)) / share.applyAsDouble(72));
    }
}
