package dev.reservewatch.actuarial.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.SkewedRange;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RangeScoreTest {

    private static final SkewedRange RANGE = new SkewedRange(100, 10, 150);

    /** The levels are 0.02, 0.3, 0.6 and 0.7, so the greatest distance is the 0.3 that is left above the last. */
    @Test
    void theScoresAreWorkedByHand() {
        List<RangeTrial> trials = new ArrayList<>(Stream.of(0.6, 0.02, 0.7, 0.3)
                .map(level -> trial(Horizon.ULTIMATE, RANGE.at(level)))
                .toList());
        trials.add(new RangeTrial("declined", "selected", Horizon.ULTIMATE, 1, null, null, 100));

        RangeScore score = RangeScore.of(trials);

        assertThat(score.segments()).isEqualTo(5);
        assertThat(score.coverage()).isEqualTo(0.75);
        assertThat(score.kolmogorovSmirnov()).isCloseTo(0.3, within(1e-9));
        assertThat(score.medianWidth()).isCloseTo((RANGE.at(0.95) - RANGE.at(0.05)) / 100, within(1e-12));
    }

    @Test
    void aCalibrationFindsTheScalesThatTheOutcomesWereDrawnAt() {
        List<RangeTrial> trials = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            trials.add(trial(Horizon.ULTIMATE, RANGE.narrowed(3).at((i + 0.5) / 1000)));
            trials.add(trial(Horizon.ONE_YEAR, RANGE.narrowed(1.5).at((i + 0.5) / 1000)));
        }

        Calibration fitted = Calibration.of(trials).orThrow();

        assertThat(fitted.scale()).isCloseTo(3, withinPercentage(1));
        assertThat(fitted.oneYearScale()).isCloseTo(0.5, withinPercentage(1));
        assertThat(Calibration.of(trials.subList(0, 38)).whyDeclined()).contains("needs 20 outcomes, and there are 19");
    }

    /** A year on, the factor from 12 months is 2.3 and that from 24 is 1.25, and 2011 has its own 260. */
    @Test
    void oneYearIsScoredAgainstTheNextYearsEstimateOfTheSameOrigins() {
        Experience data =
                Sketch.paid("2010: 100 200 250", "2011: 100 260", "2012: 900").experience();
        Study past = new Study(Snapshot.of(data, LocalDate.of(2011, 12, 31)), Settings.of("tail: {method: none}"));

        assertThat(new RunOff("x", data, past).ranges(List.of(Methods.SELECTED)))
                .singleElement()
                .satisfies(trial -> {
                    assertThat(trial.horizon()).isEqualTo(Horizon.ONE_YEAR);
                    assertThat(trial.estimate()).isCloseTo(100, within(1e-9));
                    assertThat(trial.actual()).isCloseTo(250 + 260 * 1.25 - 300, within(1e-9));
                });
    }

    private static RangeTrial trial(Horizon horizon, double actual) {
        return new RangeTrial("x", "selected", horizon, 100, 100.0, RANGE, actual);
    }
}
